import { buildCase, casesFor, expectRewritesKept, SCRIPT_ENDINGS } from "./support/cases";
import {
  each,
  ESLINT_HOOKED,
  ESLINT_PLAIN,
  ESLINT_RULES,
  lineReader,
  sandbox,
  UGLY,
} from "./support/sandbox";

const cases = casesFor("eslint", SCRIPT_ENDINGS);

test.each(cases)("the runner fixes the kept files: $name", (spec) => {
  const box = buildCase(spec);
  box.write({ "eslint.config.mjs": ESLINT_PLAIN });
  expectRewritesKept(spec, box, (args, options) => box.run(["eslint", "--fix", ...args], options));
});

test.each(cases)("the hook alone fixes the kept files: $name", (spec) => {
  const box = buildCase(spec);
  box.write({ "eslint.config.mjs": ESLINT_HOOKED });
  expectRewritesKept(spec, box, (args, options) =>
    box.plain("eslint", ["--fix", ...args], options),
  );
});

describe.each(["eslint-9", "eslint"])("with %s", (version) => {
  const SOURCES = [
    "a.js",
    "src/b.js",
    "src/gen/c.js",
    "app/d.js",
    "app/e.gen.js",
    "node_modules/x/f.js",
  ];
  const project = (more = {}) =>
    sandbox(
      {
        ...each(SOURCES, UGLY),
        "eslint.config.mjs": ESLINT_PLAIN,
        ".monoignore": "app/\n*.gen.js\n",
        "src/.eslintignore": "gen/\n",
        "app/.monoignore": "",
        ...more,
      },
      { packages: { eslint: version } },
    );
  const fix = (box, args, options) =>
    box.watch(SOURCES, () => box.run(["eslint", "--fix", ...args], options));
  const fixPlainly = (box, args, options) =>
    box.watch(SOURCES, () => box.plain("eslint", ["--fix", ...args], options));

  test.each([
    [[], ".", ["a.js", "src/b.js"]],
    [[], "app", ["app/d.js"]],
    [["."], "src", ["src/b.js"]],
    [["src/**/*.js", "app/*.js"], ".", ["src/b.js"]],
    [["--ignore-pattern", "src", "-c", "eslint.config.mjs", "."], ".", ["a.js"]],
    [["--max-warnings", "0", "a.js", "src/gen/c.js"], ".", ["a.js"]],
    [["--concurrency", "2", "src/gen", "a.js"], ".", ["a.js"]],
    [["--no-ignore", "--ignore=true", "src"], ".", ["src/b.js"]],
    [["--no-ignore=true", "src"], ".", ["src/b.js", "src/gen/c.js"]],
    [["--no-ignore", "app", "src"], ".", ["src/b.js", "src/gen/c.js", "app/d.js", "app/e.gen.js"]],
  ])("the runner with %j from %s fixes %j", (args, cwd, changed) => {
    expect(fix(project(), args, { cwd })).toEqual({ status: 0, stdout: "", stderr: "", changed });
  });

  test("the config's own ignores stay in force, even over a config below them", () => {
    const box = project({
      "eslint.config.mjs": `export default [{ ignores: ["src/"] }, ${ESLINT_RULES}];`,
      "src/eslint.config.mjs": ESLINT_PLAIN,
    });
    expect(fix(box, ["."]).changed).toEqual(["a.js"]);
  });

  test.each([
    [["a.js", "src/b.js"]],
    [["--format", "json", "a.js"]],
    [["nope.js"]],
    [["**/*.nope"]],
    [["--version"]],
    [["--bogus"]],
    [["--pass-on-no-patterns"]],
  ])("the runner with %j gives plain ESLint's output and exit code", (args) => {
    const box = project();
    expect(box.run(["eslint", ...args])).toEqual(box.plain("eslint", args));
  });

  test("--output-file, --max-warnings and --cache see one run", () => {
    const box = project({ "eslint.config.mjs": ESLINT_PLAIN.replace("error", "warn") });
    const lint = (limit) =>
      box.run([
        "eslint",
        "--cache",
        "-f",
        "json",
        "-o",
        "out.json",
        "--max-warnings",
        limit,
        "a.js",
        "src",
      ]).status;
    const reported = () =>
      JSON.parse(box.read("out.json")).map(({ filePath }) => filePath.slice(box.top.length + 1));
    expect([lint("1"), lint("2"), reported()]).toEqual([1, 0, ["a.js", "src/b.js"]]);
    box.write({ "src/.eslintignore": "b.js\n" });
    expect([lint("2"), reported()]).toEqual([0, ["a.js", "src/gen/c.js"]]);
  });

  test.each([
    [["src/gen"]],
    [["src/gen/c.js"]],
    [["docs"]],
    [["src/gen/**/*.js", "**/*.gen.js"]],
    [["--no-error-on-unmatched-pattern", "**/*.gen.js"]],
    [["--stdin", "--stdin-filename", "src/gen/new.js"]],
  ])("with %j all ignored, the report is empty and one line says why", (args) => {
    const box = project({ "docs/.gitignore": "", "docs/x.gen.js": UGLY });
    const stderr = expect.stringMatching(/^monoignore: nothing to do: .*ignore:\d.*\n$/);
    expect(box.run(["eslint", "--format", "json", ...args], { input: UGLY })).toEqual({
      status: 0,
      stdout: "[]\n",
      stderr,
    });
  });

  test("the hook works from the top and a subproject, with one config or one in each package", () => {
    for (const configs of [
      ["eslint.config.mjs"],
      ["eslint.config.mjs", "app/eslint.config.mjs", "src/eslint.config.mjs"],
    ]) {
      const box = project({ ...each(configs, ESLINT_HOOKED), "link.js": { link: "src/gen/c.js" } });
      expect(fixPlainly(box, ["."])).toMatchObject({ status: 0, changed: ["a.js", "src/b.js"] });
      expect(fixPlainly(box, ["."], { cwd: "app" })).toMatchObject({
        status: 0,
        changed: ["app/d.js"],
      });
    }
  });

  test("with the hook, ESLint does not list an ignored folder", () => {
    const spy = `import fs from "node:fs/promises"; const { readdir } = fs; fs.readdir = (path, ...rest) => (console.error(path), readdir(path, ...rest));`;
    const box = project({ "eslint.config.mjs": spy + ESLINT_HOOKED });
    const listed = fixPlainly(box, ["."]).stderr.trim().split("\n");
    expect(listed).toContain(`${box.top}/src`);
    expect(listed.filter((path) => /\/(gen|app|node_modules)$/.test(path))).toEqual([]);
  });

  test("in an editor that runs in /, the hook sees an edited ignore file", async () => {
    const script = `
      import { ESLint } from "eslint";
      import { createInterface } from "node:readline";
      const eslint = new ESLint({ cwd: import.meta.dirname });
      for await (const path of createInterface({ input: process.stdin })) console.log(await eslint.isPathIgnored(path));`;
    const box = project({ "eslint.config.mjs": ESLINT_HOOKED, "editor.mjs": script });
    const editor = box.start([`${box.top}/editor.mjs`], { cwd: "/" });
    const nextLine = lineReader(editor.stdout);
    const ask = (path) => (editor.stdin.write(`${path}\n`), nextLine());
    expect([await ask("src/gen/c.js"), await ask("src/b.js")]).toEqual(["true", "false"]);
    box.write({ "src/.eslintignore": "new.js\n" });
    await new Promise((resolve) => setTimeout(resolve, 2000));
    expect(await ask("src/new.js")).toBe("true");
    editor.stdin.end();
  });
});
