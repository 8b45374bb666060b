import fs from "node:fs";
import { COMMAND_LINES, PLUGIN } from "./support/prettier";
import {
  CLI,
  each,
  exitOf,
  lineReader,
  PRETTY,
  prettierHooked,
  sandbox,
  UGLY,
} from "./support/sandbox";

const SOURCES = ["a.js", "src/b.js", "src/gen/c.js", "back/d.js", "node_modules/x/e.js"];
const KEPT = ["a.js", "src/b.js", "back/d.js"];
const NOTHING_TO_DO = /^monoignore: nothing to do: .*\n$/;

describe.each(COMMAND_LINES)("monoignore prettier with $name", (line) => {
  const project = (more = {}) =>
    sandbox(
      {
        ...each(SOURCES, UGLY),
        ".gitignore": "back/\n",
        ".prettierignore": "!back/\n",
        "src/.prettierignore": "gen/\n",
        ...more,
      },
      { packages: line.packages },
    );
  const run = (box, args, { before = [], ...options } = {}) =>
    box.run([...before, "prettier", ...line.flags, ...args], { env: line.env, ...options });
  const rewrite = (box, args, options) =>
    box.watch(SOURCES, () => run(box, ["--write", ...args], options));

  test.each([
    [["."], KEPT],
    [
      ["**/*.js", "!src/**"],
      ["a.js", "back/d.js"],
    ],
    [["./src/", "src//gen/c.js", "src/gen/c.js/"], ["src/b.js"]],
    [["--plugin", "./plugin.mjs", "--extra-switch", "a.js", "src/gen/c.js"], ["a.js"]],
    [["--plugin=./plugin.mjs", "--extra-value", "a.js", "src"], ["src/b.js"]],
    [["--log-level", "warn", "--", "a.js", "src/gen/c.js"], ["a.js"]],
    [
      ["--with-node-modules", "."],
      [...KEPT, "node_modules/x/e.js"],
    ],
    [
      ["--ignore-path", "mine", "."],
      ["src/b.js", "back/d.js"],
    ],
  ])("%j rewrites %j", (args, changed) => {
    const box = project({ mine: "a.js\n", "plugin.mjs": PLUGIN });
    expect(rewrite(box, args)).toMatchObject({ status: 0, stderr: "", changed });
  });

  test.each([[["--version"]], [["--check", "nope.js"]], [["-l", ""]], [["--chekc", "a.js"]]])(
    "%j gives plain Prettier's output and exit code",
    (args) => {
      const box = sandbox({ "a.js": UGLY }, { packages: line.packages });
      const plain = box.plain("prettier", [...line.flags, ...args], { env: line.env });
      expect(run(box, args)).toEqual(plain);
    },
  );

  test.each([
    [["src/gen/c.js"], ".", "run: monoignore --no-ignore prettier"],
    [["**/c.js"], ".", "no file of **/c.js is kept"],
    [["src/**/*.js", "!src/b.js"], ".", "src/.prettierignore:1 (gen/)"],
    [["c.js"], "src/gen", "c.js is ignored by src/.prettierignore:1"],
    [["node_modules/x/*.js"], ".", "pass --with-node-modules"],
  ])("%j from %s, all ignored, says why in one line", (args, cwd, advice) => {
    const result = run(project(), ["--check", ...args], { cwd });
    expect(result).toEqual({ status: 0, stdout: "", stderr: expect.stringMatching(NOTHING_TO_DO) });
    expect(result.stderr).toContain(advice);
  });

  test("a protected target does not excuse a mistyped one", () => {
    expect(run(project(), ["--check", "**/c.js", "src/gen", "**/e.js"])).toMatchObject({
      status: line.isNew ? 1 : 2,
      stderr: expect.stringContaining("No files matching"),
    });
  });

  test("standard input comes back unchanged only if its path is ignored", () => {
    const format = (path) => run(project(), ["--stdin-filepath", path], { input: UGLY });
    expect(format("src/gen/new.js")).toMatchObject({ status: 0, stdout: UGLY });
    expect(format("back/new.js")).toEqual({ status: 0, stdout: PRETTY, stderr: "" });
  });

  test("a run that writes skips named links and unknown types, and nothing else of theirs", () => {
    const box = project({
      ...each(["x.unknown", "[id].unknown"], "?"),
      "y.up": "text\n",
      "plugin.mjs": PLUGIN,
      ".prettierrc": '{ "plugins": ["./plugin.mjs"] }\n',
      // The links lead to a kept file, so that no ignore rule can save it.
      "link.js": { link: "src/b.js" },
      mirror: { link: "src" },
    });
    const result = rewrite(box, ["a.js", "y.up", "x.unknown", "link.js", "mirror", "mirror/b.js"]);
    expect(result).toMatchObject({ status: 0, changed: ["a.js"] });
    expect(result.stderr.match(/(?<=^monoignore: .*skipped )[^:]+/gm)).toEqual([
      ...["link.js", "mirror", "mirror/b.js"],
      ...(line.isNew ? [] : ["x.unknown"]),
    ]);
    expect(box.read("y.up")).toBe("TEXT\n");
    expect(rewrite(box, ["[id].unknown"]).status).toBe(0);
    expect(rewrite(box, ["mirror/*.js"]).changed).toEqual([]);
    expect(rewrite(box, ["*.unknown"]).stderr).toContain("No parser could be inferred");
  });

  test("a check passes on a link only if its target is kept", () => {
    const box = project({ "kept.js": { link: "a.js" }, "gen.js": { link: "src/gen/c.js" } });
    const plain = box.plain("prettier", [...line.flags, "-l", "kept.js"], { env: line.env });
    expect(plain.status).not.toBe(0);
    expect(run(box, ["-l", "kept.js"])).toEqual(plain);
    expect(run(box, ["-l", "gen.js"])).toEqual({
      status: 0,
      stdout: "",
      stderr: expect.stringMatching(/^monoignore: .*skipped gen\.js.*\n$/),
    });
  });

  test.each(["src", "sr[c]/**"])(
    "a protected config applies to %s and is not rewritten",
    (target) => {
      const odd = ["p", "[id]", "back\\slash", "new\nline", " é "].map((name) => `src/${name}/`);
      const manifests = odd.map((folder) => `${folder}package.json`);
      const scripts = odd.map((folder) => `${folder}a.js`);
      const box = project({
        ...each(manifests, '{"prettier":{"semi":false}}'),
        ...each(scripts, UGLY),
        ".monoignore": "package.json\n",
      });
      const result = box.watch(manifests, () => run(box, ["--write", target]));
      expect(result).toMatchObject({ status: 0, changed: [] });
      expect(scripts.map(box.read)).toEqual(scripts.map(() => "export const a = 1\n"));
    },
  );

  test("--cache notices a file that is no longer ignored", () => {
    const box = project();
    const args = ["--cache", "--cache-location", `${box.home}/cache`, "."];
    rewrite(box, args);
    const cached = box.read("~/cache");
    expect(cached).toContain("a.js");
    expect(rewrite(box, args).stdout).toMatch(line.isNew ? /^$/ : /a\.js.*\(cached\)/);
    box.write({ "src/.prettierignore": "" });
    expect(rewrite(box, args).changed).toEqual(["src/gen/c.js"]);
  });

  test("an unreadable ignore file below a later glob stops the run before it writes", () => {
    const box = project({ "src/.monoignore": { link: "nowhere" } });
    expect(rewrite(box, ["a.js", "**/b.js"])).toMatchObject({ status: 2, changed: [] });
  });

  test("the runner's flags win over a hook in the config", () => {
    const box = project({ "prettier.config.mjs": prettierHooked() });
    const options = { before: ["--root", "src/gen"] };
    expect(rewrite(box, ["src/gen"], options).changed).toEqual(["src/gen/c.js"]);
  });
});

test("Ctrl-C ends Prettier and leaves no temporary file", async () => {
  const box = sandbox({
    "a.js": UGLY,
    "prettier.config.mjs": "await new Promise((resolve) => setTimeout(resolve, 60_000));",
  });
  const child = box.start([CLI, "prettier", "--check", "."]);
  await lineReader(child.stdout)();
  child.kill("SIGINT");
  expect(await exitOf(child)).toEqual({ code: null, signal: "SIGINT" });
  // Prettier itself asks newer versions of Node for a compile cache.
  expect(fs.readdirSync(box.temp).filter((name) => name !== "node-compile-cache")).toEqual([]);
});
