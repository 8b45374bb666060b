import fs from "node:fs";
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

describe.each(["prettier-3.0", "prettier"])("monoignore prettier with %s", (version) => {
  const setUp = (files) => sandbox(files, { packages: { prettier: version } });
  const SOURCES = ["a.js", "src/b.js", "src/gen/c.js", "back/d.js", "node_modules/x/e.js"];
  const project = (more = {}) =>
    setUp({
      ...each(SOURCES, UGLY),
      ".gitignore": "back/\n",
      ".prettierignore": "!back/\n",
      "src/.prettierignore": "gen/\n",
      ...more,
    });
  const rewrite = (box, args, options) =>
    box.watch(SOURCES, () => box.run(["prettier", "--write", ...args], options));

  test.each([
    [["."], ["a.js", "src/b.js", "back/d.js"]],
    [
      ["**/*.js", "!src/**"],
      ["a.js", "back/d.js"],
    ],
    [["src/**/*.js", "!src/b.js"], []],
    [["./src/", "src//gen/c.js"], ["src/b.js"]],
    [["{src/gen/*.js,src/*.(js|ts)}"], ["src/b.js"]],
    [["--plugin", "./plugin.mjs", "--extra-switch", "a.js", "src/gen/c.js"], ["a.js"]],
    [["--plugin=./plugin.mjs", "--extra-switch", "src"], ["src/b.js"]],
    [["--plugin=./plugin.mjs", "--extra-value", "a.js", "src"], ["src/b.js"]],
    [["--log-level", "warn", "--config", "a.json", "--", "a.js"], ["a.js"]],
    [
      ["--with-node-modules", "."],
      ["a.js", "src/b.js", "back/d.js", "node_modules/x/e.js"],
    ],
    [
      ["--ignore-path", "mine", "."],
      ["src/b.js", "back/d.js"],
    ],
  ])("%j rewrites %j", (args, changed) => {
    const plugin = `export const options = {
      extraSwitch: { type: "boolean", category: "X" },
      extraValue: { type: "string", category: "X" },
    };`;
    const box = project({ mine: "a.js\n", "a.json": "{}\n", "plugin.mjs": plugin });
    expect(rewrite(box, args)).toMatchObject({
      status: 0,
      stderr: "",
      changed,
    });
  });

  test.each([
    [["--check", "."]],
    [["-l", "*.js", "src"]],
    [["--check", "nope.js", "a.js"]],
    [["--check", "**/*.nope"]],
    [["--check", "--color", "a.js"]],
    [["--no-semi", "a.js"]],
    [["--version"]],
    [[]],
    [["--parser", "babel"]],
    [["-l", ""]],
    [["--plugin", "nope", "a.js"]],
    [["--find-config-path", "a.js"]],
    [["--file-info", "a.js"]],
    [["x/c.js"]],
  ])("%j gives plain Prettier's output and exit code", (args) => {
    const box = setUp({
      ...each(["a.js", "src/b.js", "x/c.js"], UGLY),
      "src/bad.js": "let = = 1",
      ".prettierignore": "x/\n",
    });
    const ours = box.run(["prettier", ...args]);
    expect({ ...ours, stderr: ours.stderr.replace(/^monoignore: nothing to do.*\n/, "") }).toEqual(
      box.plain("prettier", args),
    );
  });

  test("standard input comes back unchanged only if its path is ignored", () => {
    const format = (path) => project().run(["prettier", "--stdin-filepath", path], { input: UGLY });
    expect(format("src/gen/new.js")).toMatchObject({ status: 0, stdout: UGLY });
    expect(format("back/new.js")).toEqual({ status: 0, stdout: PRETTY, stderr: "" });
  });

  test("--file-info gives monoignore's verdict", () => {
    const info = (path) => JSON.parse(project().run(["prettier", "--file-info", path]).stdout);
    expect(info("src/gen/c.js")).toEqual({ ignored: true, inferredParser: null });
    expect(info("back/d.js")).toEqual({ ignored: false, inferredParser: "babel" });
  });

  test("other file types and links cause no noise, and a link is never written through", () => {
    const box = project({
      "x.unknown": "?",
      "link.js": { link: "src/gen/c.js" },
      mirror: { link: "src/gen" },
    });
    expect(rewrite(box, [".", "x.unknown", "link.js", "mirror"])).toMatchObject({
      status: 0,
      stderr: "",
      changed: ["a.js", "src/b.js", "back/d.js"],
    });
    expect(rewrite(box, ["mirror/c.js", "mirror/*.js"])).toMatchObject({
      changed: [],
      stderr: expect.stringContaining("symbolic link"),
    });
  });

  test.each([
    [["src/gen/c.js"], ".", "put an empty .prettierignore in src/gen and run from there"],
    [["**/c.js"], ".", "make it a subproject"],
    [["."], "src/gen", "put an empty .prettierignore here"],
  ])("%j from %s, all ignored, says why in one line", (args, cwd, advice) => {
    const result = rewrite(project(), args, { cwd });
    expect(result).toMatchObject({ status: 0, stdout: "", changed: [] });
    expect(result.stderr).toMatch(/^monoignore: .*src\/\.prettierignore:1 \(gen\/\).*\n$/);
    expect(result.stderr).toContain(advice);
  });

  test("--cache skips what is unchanged and notices a file that is no longer ignored", () => {
    const box = project();
    const args = ["--cache", "--cache-location", `${box.home}/cache`, "."];
    rewrite(box, args);
    expect(rewrite(box, args).stdout).toMatch(/a\.js.*\(cached\)/);
    box.write({ "src/.prettierignore": "" });
    expect(rewrite(box, args).changed).toEqual(["src/gen/c.js"]);
  });

  test("the runner's flags win over a hook in the config", () => {
    const box = project({ "prettier.config.mjs": prettierHooked() });
    expect(
      box.watch(SOURCES, () => box.run(["--root", "src/gen", "prettier", "--write", "src/gen"]))
        .changed,
    ).toEqual(["src/gen/c.js"]);
  });
});

test("--experimental-cli gets the kept files", () => {
  const sources = ["a.js", "b.js", "p/gen/c.js", "back/d.js"];
  const box = sandbox({
    ...each(sources, UGLY),
    ".gitignore": "back/\n",
    ".prettierignore": "!back/\n",
    "p/.monoignore": "gen/\n",
  });
  const result = box.watch(sources, () =>
    box.run(["prettier", "--experimental-cli", "--no-cache", "--write", ".", "!b.js"]),
  );
  expect(result).toMatchObject({ status: 0, changed: ["a.js", "back/d.js"] });
});

test("a Prettier that bypasses the steering stops before it writes", () => {
  const box = sandbox({ "a.js": UGLY, "b.js": UGLY, ".monoignore": "b.js\n" });
  fs.cpSync(
    fs.realpathSync(`${box.scratch}/node_modules/prettier`),
    `${box.top}/node_modules/prettier`,
    { recursive: true },
  );
  const main = "node_modules/prettier/index.mjs";
  const frozen =
    'Object.defineProperty(sharedWithCli, "createIsIgnoredFunction", { get: () => createIsIgnoredFunction, set() {} });';
  box.write({ [main]: box.read(main) + frozen });
  expect(box.watch(["a.js", "b.js"], () => box.run(["prettier", "--write", "."]))).toMatchObject({
    status: 2,
    changed: [],
  });
});

test("a missing or old Prettier gets advice", () => {
  const box = sandbox({}, { packages: { prettier: null } });
  const advice = expect.stringContaining("npm install --save-dev prettier");
  expect(box.run(["prettier", "."])).toMatchObject({ status: 2, stderr: advice });
  box.write({ "node_modules/prettier/package.json": '{ "version": "2.8.8", "bin": "bin.js" }' });
  expect(box.run(["prettier", "."])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/2\.8\.8 is too old.*npm install/),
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
  expect(fs.readdirSync(box.temp)).toEqual([]);
});

test("a named link to a folder is skipped with a warning", () => {
  const box = sandbox({ "src/a.js": UGLY, link: { link: "src" } });
  expect(box.run(["prettier", "--check", "link"])).toEqual({
    status: 0,
    stdout: "",
    stderr: "monoignore: warning: skipped link: it is a symbolic link to a folder\n",
  });
});
