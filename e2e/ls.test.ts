import fs from "node:fs";
import { createResolver } from "@monoignore/cli";
import { CLI, each, ESLINT_PLAIN, exitOf, sandbox, UGLY } from "./support/sandbox";

const setUp = () =>
  sandbox({
    ...each(
      ["a.js", "src/b.ts", "src/deep/c.ts", "src/d.gen.ts", "app/[id]/e.ts", "dist/f.js"],
      UGLY,
    ),
    ".gitignore": "dist/\n*.gen.ts\n",
    "dist/.gitignore": "!*\n",
    "dist/deeper/.prettierignore": "",
    mirror: { link: "dist" },
    "../alias": { link: "top" },
  });

test.each([
  [[], [".gitignore", "a.js", "app/[id]/e.ts", "mirror", "src/b.ts", "src/deep/c.ts"]],
  [
    ["./src/", "src//b.ts", "src/../a.js"],
    ["src/b.ts", "src/deep/c.ts", "a.js"],
  ],
  [
    ["**/*.ts", "!src/deep"],
    ["app/[id]/e.ts", "src/b.ts"],
  ],
  [["{src,dist}/*.{js,ts}"], ["src/b.ts"]],
  [["app/[id]/*.ts"], ["app/[id]/e.ts"]],
  [
    ["!**/*.ts", "!.*"],
    ["a.js", "mirror"],
  ],
  [["mirror/", "mirror/f.js", ".git", ".git/HEAD"], ["mirror"]],
  [["--ignored"], ["dist/", "src/d.gen.ts"]],
  [["--no-gitignore", "src/d.gen.ts"], ["src/d.gen.ts"]],
])("ls %j", (args, expected) => {
  expect(setUp().ls(args)).toEqual(expected);
});

test("paths are relative to the working directory, however it or they are spelled", () => {
  const box = setUp();
  const alias = `${box.scratch}/alias`;
  expect(box.ls(["../*.js", `${box.top}/src/b.ts`, "../**/c.ts"], { cwd: "src" })).toEqual([
    "../a.js",
    "b.ts",
    "deep/c.ts",
  ]);
  expect(box.ls([`${alias}/src`, `${alias}/dist/f.js`], { cwd: `${alias}/src` })).toEqual([
    "b.ts",
    "deep/c.ts",
  ]);
  expect(box.ls([alias], { cwd: alias })).toEqual(box.ls());
});

test.each([
  ["prettier", "--write"],
  ["eslint", "--fix"],
])("%s runs in a working directory reached through a link", (...command) => {
  const box = setUp();
  box.write({ "eslint.config.mjs": ESLINT_PLAIN });
  const alias = `${box.scratch}/alias`;
  const run = () =>
    box.run([...command, alias, `${alias}/dist/f.js`], { cwd: alias, env: { PWD: alias } });
  expect(box.watch(["a.js", "dist/f.js", "src/d.gen.ts"], run)).toMatchObject({
    status: 0,
    changed: ["a.js"],
  });
});

test("lines, JSON and errors", () => {
  const box = setUp();
  box.write({ "src/two\nlines": "" });
  expect(box.run(["ls", "src"]).stdout).toBe('src/b.ts\nsrc/deep/c.ts\n"src/two\\nlines"\n');
  expect(JSON.parse(box.run(["ls", "--json", "src"]).stdout)).toEqual([
    "src/b.ts",
    "src/deep/c.ts",
    "src/two\nlines",
  ]);
  expect(box.run(["ls", "nope"])).toEqual({
    status: 2,
    stdout: "",
    stderr: "monoignore: no such file or folder: nope\n",
  });
  expect(box.run(["ls", "*.nope"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("*.nope matches no file"),
  });
  for (const args of [
    ["ls", "--bogus"],
    ["bogus"],
    ["--root", "nope", "ls"],
    ["export"],
    ["explain"],
  ]) {
    expect(box.run(args)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/^monoignore: .*\n$/),
    });
  }
});

test("--help and --version", () => {
  const box = setUp();
  expect(box.run(["--help"]).stdout).toContain("monoignore prettier --write .");
  expect(box.run(["ls", "--help"]).stdout).toMatch(/--ignored[^]*--root DIR/);
  expect(box.run(["help", "ls"])).toEqual(box.run(["ls", "--help"]));
  expect(box.run(["init", "--help"]).stdout).not.toMatch(/--root|--no-gitignore/);
  expect(box.run(["--help"]).stdout).not.toContain("csharpier-msbuild");
  expect(box.run(["help", "nonsense"])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining('unknown command "nonsense"'),
  });
  expect(box.run(["--version"]).stdout).toBe(`${require("../package.json").version}\n`);
});

test.each([
  ["explian a.js", "Did you mean explain?"],
  ["--stagd prettier", "Did you mean --staged?"],
  ["ls --jsn", "Did you mean --json?"],
  ["--tool prettier ls", "Put it after the command's name."],
  [
    "oxfmt --check .",
    '"oxfmt". If it is another formatter, run it with: monoignore exec -- oxfmt --check\n',
  ],
  ["black .git", "monoignore exec PATH... -- black FLAG...\n"],
])("monoignore %s gets advice", (line, advice) => {
  expect(sandbox().run(line.split(" "))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(advice),
  });
});

test("a closed pipe ends ls quietly", async () => {
  const child = setUp().start([CLI, "ls"]);
  child.stdout.destroy();
  expect(await exitOf(child)).toEqual({ code: 0, signal: null });
});

test("no ignored folder is listed, and no ignore file inside one is opened", () => {
  const box = setUp().isolate();
  const spies = ["readdirSync", "readFileSync", "openSync"].map((name) => jest.spyOn(fs, name));
  const resolver = createResolver({ tool: "prettier", cwd: box.top });
  const listed = [...resolver.files([".", "dist", "**/*.js", "dist/deeper"])];
  const verdict = resolver.isIgnored("dist/deeper/x.js");
  const touched = spies.flatMap((spy) => spy.mock.calls.map(([path]) => String(path)));
  jest.restoreAllMocks();

  expect([listed.includes("a.js"), verdict]).toEqual([true, true]);
  expect(touched).toEqual(expect.arrayContaining([`${box.top}/src`, `${box.top}/.gitignore`]));
  expect(touched.filter((path) => path.includes("/top/dist"))).toEqual([]);
});

test("a resolver takes a profile and paths that do not exist, and forgets on refresh", () => {
  const box = sandbox({ ".blackignore": "gen/\n", build: null }).isolate();
  const resolver = createResolver({
    cwd: box.top,
    tool: { name: "black", ignoreFiles: [".blackignore"], builtIn: ["build/"] },
  });
  expect(["gen", "gen/", "gen/a.py", "build", "."].map((path) => resolver.isIgnored(path))).toEqual(
    [false, true, true, true, false],
  );
  box.write({ ".blackignore": "" });
  expect(resolver.isIgnored("gen/a.py")).toBe(true);
  resolver.refresh();
  expect(resolver.isIgnored("gen/a.py")).toBe(false);
});

test("a walk from above the top judges what is inside the top as single queries do", () => {
  const box = sandbox({
    ".gitignore": "trees/\n",
    ".monoignore": "*.js\n",
    ...each(["a.js", "trees/other.txt", "trees/inner/b.js"], ""),
  });
  box.git(["init", "-q", "trees/inner"]);
  expect(box.ls(["--tool", "eslint", "../.."], { cwd: "trees/inner" })).toEqual([
    "../../.gitignore",
    "../../.monoignore",
    "b.js",
  ]);
});
