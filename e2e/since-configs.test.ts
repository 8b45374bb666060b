import { ALL, NONE, WEB, widenedBy } from "./support/widening";

const json = JSON.stringify;
const ESLINT = { tool: "eslint" };
const IMPORTS_SHARED = 'export { default } from "@acme/style";';
const SHARED_PACKAGE = {
  "style/package.json": json({ name: "@acme/style", exports: "./index.js" }),
  "style/index.js": 'import base from "../base.js";',
  "style/rules.json": "{}",
  "base.js": "",
};

test.each([
  ["an edited config", { "web/.prettierrc": "" }, { "web/.prettierrc": "semi: false" }, WEB],
  ["a new config", {}, { "web/prettier.config.mjs": "" }, WEB],
  ["a deleted config", { "web/.prettierrc": "" }, { "web/.prettierrc": undefined }, WEB],
  [
    "a renamed config",
    { ".prettierrc": "a" },
    { ".prettierrc": undefined, "web/.prettierrc": "a" },
    ALL,
  ],
  ["a config above the working directory", {}, { ".prettierrc": "" }, WEB, { cwd: "web" }],
  ["a config beside it", {}, { "other/.prettierrc": "" }, NONE, { cwd: "web" }],
  [
    "a linked config",
    { "rc.yml": "", "web/.prettierrc": { link: "../rc.yml" } },
    { "rc.yml": "a" },
    WEB,
  ],
  [".editorconfig", {}, { "web/.editorconfig": "" }, WEB],
  [".editorconfig, for no formatter", {}, { ".editorconfig": "" }, NONE, { tool: "git" }],
  [".gitattributes", {}, { "web/.gitattributes": "* eol=crlf" }, WEB],
  ["another tool's config", {}, { ".prettierrc": "", ".csharpierrc": "" }, NONE, ESLINT],
  ["CSharpier's config", {}, { "web/.csharpierrc.yaml": "" }, WEB, { tool: "csharpier" }],
  ["ESLint's suppressions", {}, { "eslint-suppressions.json": "{}" }, ALL, ESLINT],
  ["our configuration", {}, { ".config/monoignorerc.json": "{}" }, ALL],
  ["our key in a manifest", {}, { "package.json": json({ monoignore: {} }) }, ALL],
  [
    "the manifest's key",
    { "web/package.json": "{}" },
    { "web/package.json": json({ prettier: {} }) },
    WEB,
  ],
  [
    "the key in package.yaml",
    { "web/package.yaml": "prettier: {}" },
    { "web/package.yaml": "a: 1" },
    WEB,
  ],
  [
    "another key",
    { "package.json": json({ prettier: {} }) },
    { "package.json": json({ version: "2", prettier: {} }) },
    NONE,
  ],
  ["a broken manifest", { "web/package.json": "{}" }, { "web/package.json": "{" }, WEB],
  [
    "a script's flags",
    {},
    { "web/package.json": json({ scripts: { f: "prettier --no-semi ." } }) },
    WEB,
  ],
])("%s", (_, before, edit, taken, options = {}) => {
  expect(widenedBy(before, edit, options).taken).toEqual(taken);
});

test.each([
  [
    "through another file",
    {
      "web/prettier.config.js": "// it's so\nrequire('../a')",
      "a.js": 'import "./lib/b.js"',
      "lib/b.ts": "",
    },
    { "lib/b.ts": "1" },
    WEB,
  ],
  [
    "and that is deleted",
    { "web/.prettierrc.js": 'require("../a")', "a/index.js": "" },
    { "a/index.js": undefined },
    WEB,
  ],
  ["as its whole text", { "web/.prettierrc": '"../a.mjs"', "a.mjs": "" }, { "a.mjs": "1" }, WEB],
  [
    "as a plugin in YAML",
    { "web/.prettierrc": "plugins:\n  - ../a.js\n", "a.js": "" },
    { "a.js": "1" },
    WEB,
  ],
  [
    "from the manifest's key",
    { "web/package.json": json({ prettier: "../a.json" }), "a.json": "{}" },
    { "a.json": "[]" },
    WEB,
  ],
  [
    "as data",
    { ".prettierrc.js": 'read(join(here, "data", "a.json"))', "data/a.json": "1" },
    { "data/a.json": "2" },
    ALL,
  ],
  [
    "by listing a folder",
    { ".prettierrc.js": 'readdirSync("./rules")', "rules/a.js": "" },
    { "rules/b.js": "" },
    ALL,
  ],
  [
    "by a subpath import",
    {
      ".prettierrc.js": 'import "#a"',
      "package.json": json({ imports: { "#a": "./a.js" } }),
      "a.js": "",
    },
    { "a.js": "1" },
    ALL,
  ],
  [
    "in a workspace package",
    { ...SHARED_PACKAGE, "web/.prettierrc.js": IMPORTS_SHARED },
    { "style/rules.json": "[]" },
    WEB,
  ],
  [
    "behind a workspace package",
    { ...SHARED_PACKAGE, "web/.prettierrc": '"@acme/style"' },
    { "base.js": "1" },
    WEB,
  ],
  [
    "in a package linked under another name",
    { ...SHARED_PACKAGE, "node_modules/alias": { link: "../style" }, "web/.prettierrc": "alias" },
    { "style/rules.json": "[]" },
    WEB,
  ],
  [
    "but not its build output",
    { ...SHARED_PACKAGE, ".prettierrc.js": IMPORTS_SHARED },
    { "style/dist/a.js": "" },
    NONE,
  ],
  [
    "but not one that it only applies to",
    { ".prettierrc": json({ overrides: [{ files: ["a.js"] }] }), "a.js": "" },
    { "a.js": "1" },
    NONE,
  ],
  [
    "but not for a config in an ignored folder",
    { ".prettierignore": "web/", "web/.prettierrc": '"../a.js"', "a.js": "" },
    { "a.js": "1" },
    NONE,
  ],
])("a file that a config reads %s", (_, before, edit, taken) => {
  const result = widenedBy(before, edit);
  expect(result.taken).toEqual(taken);
  expect(result.stderr.includes("widened")).toBe(taken.length > 0);
});

test.each([
  [["--config", "cfg/a.mjs"], ALL],
  [["--config=cfg/a.mjs"], ALL],
  [["--plugin", "./cfg/b.mjs"], ALL],
  [["--log-level", "warn"], NONE],
])("a file that the command names: %j", (command, taken) => {
  const before = { "cfg/a.mjs": 'import "./b.mjs"', "cfg/b.mjs": "" };
  expect(widenedBy(before, { "cfg/b.mjs": "1" }, { command }).taken).toEqual(taken);
});

test("a config that only a plugin reads counts where that plugin is used", () => {
  const takenWith = (config) =>
    widenedBy({ "eslint.config.js": config }, { "web/.prettierrc": "" }, ESLINT).taken;
  expect(['import "eslint-plugin-prettier/recommended"', ""].map(takenWith)).toEqual([WEB, NONE]);
});

test("rules that use types put every file at stake when a source changes", () => {
  const before = { "web/eslint.config.js": "parserOptions: { projectService: true }" };
  const takenAfter = (file) => widenedBy(before, { [file]: "" }, ESLINT).taken;
  expect(["lib/types.ts", "README.md"].map(takenAfter)).toEqual([WEB, NONE]);
});

test.each([
  [{ "web/.ruff.toml": "" }, WEB],
  [{ "web/pyproject.toml": "[tool.ruff]" }, WEB],
  [{ "web/pyproject.toml": "[tool.other]" }, NONE],
])("a configured tool's config is known by its name: %j", (edit, taken) => {
  expect(
    widenedBy({ ".monoignorerc": "tools: { ruff: {} }" }, edit, { tool: "ruff" }).taken,
  ).toEqual(taken);
});

test("one line gives the reasons", () => {
  const before = { "other/.prettierrc": '"../a.js"', "a.js": "" };
  expect(widenedBy(before, { "web/.editorconfig": "", "a.js": "1" }).stderr).toBe(
    "monoignore: widened to all files in web, because web/.editorconfig changed; all files in other, because a.js changed, and other/.prettierrc uses it\n",
  );
});
