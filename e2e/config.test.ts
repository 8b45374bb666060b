import Ajv from "ajv";
import { validateConfig } from "../packages/core/src/config/validate";
import schema from "../schema.json";
import { each, sandbox } from "./support/sandbox";

const JSON_TEXT = '{ "gitignore": false }';

test.each([
  ["package.json", `{ "monoignore": ${JSON_TEXT} }`],
  ["package.json", `\ufeff{ "monoignore": ${JSON_TEXT} }`],
  [".monoignorerc", "gitignore: false\r\n"],
  [".monoignorerc.json", `\ufeff${JSON_TEXT}`],
  [".monoignorerc.json", Buffer.from(`\ufeff${JSON_TEXT}\r\n`, "utf16le")],
  [".monoignorerc.yaml", Buffer.from("# gén\r\ngitignore: false", "latin1")],
  [".config/monoignorerc.yml", Buffer.from("\ufeffgitignore: false", "utf16le")],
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

test("outside a repository, a configured ignore file marks the top", () => {
  const files = {
    ".monoignorerc": "tools: { black: { ignoreFiles: [.blackignore] } }",
    ".blackignore": "a.py\n",
    ...each(["p/a.py", "p/b.py"], ""),
  };
  expect(sandbox(files, { repository: false }).ls(["--tool", "black"], { cwd: "p" })).toEqual([
    "b.py",
  ]);
});

test("nothing above the top is read", () => {
  expect(sandbox({ "../.monoignorerc": "broken: [", "a.js": "" }).ls()).toEqual(["a.js"]);
});

test.each([
  [".monoignorerc.json", '{ "gitIgnore": false }', 'unknown key "gitIgnore"'],
  [".monoignorerc.json", '{ "gitignore": false,, }', "JSON"],
  [
    ".monoignorerc",
    "tools: { black: { ignoreFiles: .blackignore } }",
    '"tools.black.ignoreFiles" must be a list',
  ],
  [".monoignorerc.json", "// why\n{\n}", "not valid JSON"],
  [".monoignorerc", "tools: [", "unexpected end"],
  ["package.json", '{ "monoignore": { "subprojects": "all" } }', '"subprojects" must be'],
  ["monoignore.config.cjs", 'throw new Error("on purpose");', "on purpose"],
  ["monoignore.config.cjs", Buffer.from("\ufeffmodule.exports = {};", "utf16le"), "UTF-16"],
])("a bad %s gets one line with its name and the cause (%#)", (name, content, cause) => {
  const { status, stderr } = sandbox({ [name]: content }).run(["ls"]);
  expect(status).toBe(2);
  expect(stderr.split("\n")).toEqual([expect.stringContaining(name), ""]);
  expect(stderr).toContain(cause);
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

test.each([
  [
    "workspace",
    { "pnpm-workspace.yaml": "packages: ['apps/*']", "apps/p/package.json": "{}" },
    true,
  ],
  [
    "workspace",
    { "pnpm-workspace.yaml": "packages: ['apps/**', '!apps/p']", "apps/p/package.json": "{}" },
    false,
  ],
  [
    "workspace",
    { "package.json": '{ "workspaces": ["./apps/p/"] }', "apps/p/package.json": "{}" },
    true,
  ],
  [
    "workspace",
    { "package.json": '{ "workspaces": { "packages": ["apps/*"] } }', "apps/p/package.json": "{}" },
    true,
  ],
  ["workspace", { "package.json": '{ "workspaces": ["apps/*"] }' }, false],
  ["workspace", { "apps/p/P.csproj": "" }, true],
  ["workspace", { "apps/p/.monoignore": "" }, true],
  ["ignore-file", { "apps/p/P.csproj": "" }, false],
  ["ignore-file", { "apps/p/.monoignore": null }, false],
  ["none", { "apps/p/.monoignore": "" }, false],
  ['["apps/*"]', { "apps/p/.monoignore": "" }, true],
  ['["./apps/p/"]', { "apps/p/.monoignore": "", "apps/p/src/.monoignore": ".*" }, true],
  ['["apps/*"]', { "apps/p/package.json": "{}" }, false],
  ['["apps/*", "!apps/p"]', { "apps/p/.monoignore": "" }, false],
  ['["packages/*"]', { "apps/p/.monoignore": "" }, false],
  ['["packages/*"]', { "apps/p/.monoignore": "", "apps/p/.monoignorerc": "{}" }, false],
  ["[]", { "apps/p/.monoignore": "" }, false],
  ["none", { "apps/p/.monoignore": "", "apps/.monoignorerc": "subprojects: [p]" }, true],
  ["none", { "apps/p/.monoignore": "", "apps/p/.monoignorerc": "subprojects: [.]" }, true],
])("subprojects: %s with %j unlocks: %s", (mode, files, unlocks) => {
  const box = sandbox({
    ".monoignorerc": `subprojects: ${mode}`,
    ".monoignore": "apps/\n",
    ...each(["apps/p/src/a.js"], ""),
    ...files,
  });
  expect(box.ls(["--tool", "prettier"], { cwd: "apps/p/src" })).toEqual(unlocks ? ["a.js"] : []);
});

test("the schema accepts exactly what monoignore accepts", () => {
  const values = [
    true,
    "none",
    "skip",
    "enter",
    "x",
    "a/b",
    [],
    ["x"],
    ["a/b"],
    [""],
    [1],
    {},
    null,
  ];
  const keys = [
    "$schema",
    "gitignore",
    "subprojects",
    "nestedRepositories",
    "tools",
    "ignoreFiles",
    "ignoreCase",
    "files",
    "other",
  ];
  const pairs = keys.flatMap((key) => values.map((value) => ({ [key]: value })));
  const bySchema = new Ajv().compile(schema);
  const byCode = (config) => {
    try {
      return Boolean(validateConfig(config, "file"));
    } catch {
      return false;
    }
  };
  const configs = [
    ...values,
    ...pairs,
    ...[...values, ...pairs].flatMap((tool) => [
      { tools: { black: tool } },
      { tools: { git: tool } },
    ]),
  ];
  expect(configs.filter(byCode)).toEqual(configs.filter((config) => bySchema(config)));
  expect(configs.filter(byCode).length).toBeGreaterThan(10);
});

test("a path inside a file, such as a code block, meets only the tool stack", () => {
  const box = sandbox({
    ".gitignore": "*.js\nold.md\n",
    ".eslintignore": "**/*.md/*.ts\n",
    ...each(["guide.md", "old.md"], ""),
  });
  const paths = ["guide.md/0.js", "guide.md/0.ts", "old.md/0.mjs"];
  expect(box.run(["check-ignore", "--tool", "eslint", ...paths]).stdout).toBe(
    "guide.md/0.ts\nold.md/0.mjs\n",
  );
});
