import { sandbox } from "./support/sandbox";

const JSON_TEXT = '{ "gitignore": false }';

test.each([
  ["monoignore.config.cjs", `module.exports = ${JSON_TEXT};`],
  ["monoignore.config.mjs", `export default ${JSON_TEXT};`],
])("reads %s from a folder below it (%#)", (name, content) => {
  const box = sandbox({
    [name]: content,
    ".gitignore": "a.js\n",
    "p/a.js": "",
    "p/package.json": '{ "devDependencies": { "monoignore": "*" } }',
  });
  expect(box.ls([], { cwd: "p" })).toContain("a.js");
});

test("other files in the working directory do not bear on loading", () => {
  const box = sandbox({
    ".monoignorerc": "gitignore: true",
    ".config/config.js": 'throw new Error("not ours");',
    "package.json": '\ufeff{ "name": "x", }',
  });
  expect(box.run(["ls", ".monoignorerc"])).toEqual({
    status: 0,
    stdout: ".monoignorerc\n",
    stderr: "",
  });
});

test.each([
  [".monoignorerc.json", '{ "gitIgnore": false }', 'unknown key "gitIgnore"'],
  ["monoignore.config.cjs", 'throw new Error("on purpose");', "on purpose"],
  ["monoignore.config.cjs", Buffer.from("\ufeffmodule.exports = {};", "utf16le"), "UTF-16"],
])("a bad %s gets one line with its name and the cause (%#)", (name, content, cause) => {
  const { status, stderr } = sandbox({ [name]: content }).run(["ls"]);
  expect(status).toBe(2);
  expect(stderr.split("\n")).toEqual([expect.stringContaining(name), ""]);
  expect(stderr).toContain(cause);
});

const CONFIG_TS =
  "const config: { gitignore: boolean } = { gitignore: false };\nexport default config;";

test("with TypeScript 7, a .ts file loads if Node can strip types, and the error says so if not", () => {
  const box = sandbox({
    "monoignore.config.ts": CONFIG_TS,
    "package.json": '{ "type": "commonjs" }',
    "node_modules/typescript/index.js": 'exports.version = "7.0.2";',
    ".gitignore": "a.js\n",
    "a.js": "",
  });
  expect(box.run(["ls", "a.js"])).toMatchObject(
    process.features.typescript
      ? { status: 0, stdout: "a.js\n" }
      : { status: 2, stderr: expect.stringMatching(/TypeScript 7.0.2 .* Node.js 22.18/) },
  );
});

test("with an earlier TypeScript, a .ts file is compiled", () => {
  const box = sandbox({ "monoignore.config.ts": CONFIG_TS, ".gitignore": "a.js\n", "a.js": "" });
  expect(box.ls(["a.js"])).toEqual(["a.js"]);
});

test("an unknown tool lists the known ones", () => {
  const { status, stderr } = sandbox({ ".monoignorerc": "tools: { black: {} }" }).run([
    "ls",
    "--tool",
    "blak",
  ]);
  expect([status, stderr]).toEqual([
    2,
    'monoignore: unknown tool "blak"; the known tools are git, prettier, eslint, csharpier, stylelint, black\n',
  ]);
});

test("under subprojects: workspace, a .NET project is a subproject for every tool", () => {
  const box = sandbox({
    ".monoignorerc": "subprojects: workspace",
    ".monoignore": "apps/p/\n",
    "apps/p/P.csproj": "",
  });
  expect(box.ls(["--tool", "prettier"], { cwd: "apps/p" })).toEqual(["P.csproj"]);
});
