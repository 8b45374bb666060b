import fs from "node:fs";
import { Changes, findMergeBase, prepareSelection, repositoryOf } from "@monoignore/changes";
import { excludes, Invocation } from "@monoignore/core";
import { startHistory } from "test-support/history";
import { each, scratchRepository } from "test-support/repository";
import { profiles } from "./adapters";
import { findTriggers } from "./find-triggers";

const json = JSON.stringify;
const ALL = ["top.txt", "web/in.txt", "other/beside.txt"];
const [WEB, NONE] = [["web/in.txt"], []];

/**
 * Which of three unchanged files --since takes after an edit, in which undefined deletes. No linter
 * is asked about its rules here; e2e/since-linters.test.ts has the real ones.
 */
async function widenedBy(before, edit, { tool = "prettier", command = [], cwd = "." } = {}) {
  const files = { ".gitignore": "node_modules/\ndist/\n", ...each(ALL, ""), ...before };
  const box = startHistory(scratchRepository(files).isolate());
  for (const [name, text] of Object.entries(edit))
    if (text === undefined) fs.rmSync(`${box.top}/${name}`);
  box.write(edit);

  const invocation = new Invocation({ profiles, tool, cwd: `${box.top}/${cwd}` });
  const { isWatchedName, ...formatter } = await findTriggers(invocation, tool, command);
  const base = findMergeBase(repositoryOf(invocation), "HEAD");
  const changes = await Changes.since(invocation, base, { warn: invocation.warn, isWatchedName });
  const runFolder = invocation.cwd;
  const context = { ...formatter, invocation, changes, runFolder, candidates: [] };
  const { selection, reason = "" } = (await prepareSelection(context, command))();
  const hasFile = selection?.hasFile ?? (() => true);
  const isTaken = (path) =>
    path.startsWith(runFolder) && hasFile(path) && !excludes(invocation.verdict(path));
  return { taken: ALL.filter((name) => isTaken(`${box.top}/${name}`)), reason };
}

const FS = 'import { readdirSync, readFileSync } from "node:fs";';
const PATH = 'import path from "node:path";';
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
  ["another tool's config", {}, { "eslint.config.js": "", ".csharpierrc": "" }, NONE],
  ["an eslintrc config", {}, { "web/.eslintrc.json": "{}" }, WEB, ESLINT],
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
])("%s", async (_, before, edit, taken, options = {}) => {
  expect((await widenedBy(before, edit, options)).taken).toEqual(taken);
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
])("a file that a config reads %s", async (_, before, edit, taken) => {
  const result = await widenedBy(before, edit);
  expect(result.taken).toEqual(taken);
  expect(result.reason.includes("widened")).toBe(taken.length > 0);
});

test.each([
  [["--config", "cfg/a.mjs"], ALL],
  [["--config=cfg/a.mjs"], ALL],
  [["--plugin", "./cfg/b.mjs"], ALL],
  [["--log-level", "warn"], NONE],
])("a file that the command names: %j", async (command, taken) => {
  const before = { "cfg/a.mjs": 'import "./b.mjs"', "cfg/b.mjs": "" };
  expect((await widenedBy(before, { "cfg/b.mjs": "1" }, { command })).taken).toEqual(taken);
});

test.each([
  [{ "web/.ruff.toml": "" }, WEB],
  [{ "web/pyproject.toml": "[tool.ruff]" }, WEB],
  [{ "web/pyproject.toml": "[tool.other]" }, NONE],
])("a configured tool's config is known by its name: %j", async (edit, taken) => {
  expect(
    (await widenedBy({ ".monoignorerc": "tools: { ruff: {} }" }, edit, { tool: "ruff" })).taken,
  ).toEqual(taken);
});

test("one line gives the reasons", async () => {
  const before = { "other/.prettierrc": '"../a.js"', "a.js": "" };
  expect((await widenedBy(before, { "web/.editorconfig": "", "a.js": "1" })).reason).toBe(
    "widened to all files in web, because web/.editorconfig changed; all files in other, because a.js changed, and other/.prettierrc uses it. --no-widen takes only the changed files",
  );
});
const importer = (version) =>
  `lockfileVersion: '9.0'\nimporters:\n  .:\n    devDependencies:\n      prettier: {specifier: ^3, version: ${version}}\n`;
const manifest = (key, wants) => json({ [key]: wants });
const tools = (pins) => json({ isRoot: true, tools: pins });
const project = (version, other) =>
  `<PackageVersion Include="CSharpier.MsBuild" Version="${version}" /><PackageVersion Include="xunit" Version="${other}" />`;
const CSHARPIER = { tool: "csharpier" };

test.each([
  [
    "the formatter",
    "package.json",
    manifest("devDependencies", { prettier: "3.0.0" }),
    manifest("devDependencies", { prettier: "3.1.0" }),
    ALL,
  ],
  [
    "a plugin",
    "package.json",
    "{}",
    manifest("dependencies", { "eslint-plugin-n": "1" }),
    ALL,
    { tool: "eslint" },
  ],
  [
    "another package",
    "package.json",
    "{}",
    manifest("dependencies", { "eslint-config-prettier": "1" }),
    NONE,
  ],
  [
    "a package's own formatter",
    "web/package.json",
    "{}",
    manifest("dependencies", { prettier: "2" }),
    WEB,
  ],
  [
    "an override",
    "package.json",
    "{}",
    manifest("pnpm", { overrides: { "a>prettier@3": "3.1.0" } }),
    ALL,
  ],
  [
    "a catalog",
    "pnpm-workspace.yaml",
    "catalog: { prettier: 3.0.0 }",
    "catalog: { prettier: 3.1.0 }",
    ALL,
  ],
  [
    "which of two installed ones is used",
    "pnpm-lock.yaml",
    importer("3.0.0"),
    importer("3.1.0"),
    ALL,
  ],
  ["a patch", "patches/prettier+3.0.0.patch", "", "1", ALL],
  ["a patch as Bun names it", "patches/prettier@3.0.0.patch", "", "1", ALL],
  ["a patch of any name", "other/fixes/a.patch", "", "1", ALL],
  ["a binary lockfile", "bun.lockb", "\0a", "\0b", ALL],
  ["a lockfile in conflict", "package-lock.json", '{ "packages": {} }', "<<<<<<<", ALL],
  ["a lockfile, for CSharpier", "bun.lockb", "\0a", "\0b", NONE, CSHARPIER],
  [
    "the .NET tool",
    ".config/dotnet-tools.json",
    tools({ csharpier: { version: "1.3.0" } }),
    tools({ csharpier: { version: "1.4.0" } }),
    ALL,
    CSHARPIER,
  ],
  [
    "another .NET tool",
    "dotnet-tools.json",
    tools({}),
    tools({ "dotnet-ef": { version: "8" } }),
    NONE,
    CSHARPIER,
  ],
  ["the MSBuild package", "Directory.Packages.props", project(1, 1), project(2, 1), ALL, CSHARPIER],
  [
    "another NuGet package",
    "Directory.Packages.props",
    project(1, 1),
    project(1, 2),
    NONE,
    CSHARPIER,
  ],
])("a change to %s in %s", async (_, file, before, after, taken, options = {}) => {
  expect((await widenedBy({ [file]: before }, { [file]: after }, options)).taken).toEqual(taken);
});

test.each([
  ["prettier", ALL, "because prettier changed in package-lock.json"],
  ["helper", WEB, "because helper, which @acme/style needs, changed"],
  ["react", NONE, ""],
])("a new version of %s in the lockfile alone", async (name, taken, reason) => {
  const lock = (changed) => {
    const entry = (it, dependencies) => [
      `node_modules/${it}`,
      { version: it === changed ? "2" : "1", dependencies },
    ];
    const entries = [
      entry("prettier"),
      entry("helper"),
      entry("react"),
      entry("@acme/style", { helper: "*" }),
    ];
    return { "package-lock.json": json({ packages: Object.fromEntries(entries) }) };
  };
  expect(await widenedBy({ ...lock(), "web/.prettierrc": '"@acme/style"' }, lock(name))).toEqual({
    taken,
    reason: expect.stringContaining(reason),
  });
});

describe("for a linter", () => {
  const named = `rules: { "no-restricted-imports": ["error", { paths: ["./lib/a.js"] }] }`;
  test.each([
    ["a name in a rule's options", "eslint.config.js", `export default [{ ${named} }];`, NONE],
    [
      "the same beside a file that is read",
      "eslint.config.js",
      `${FS} readFileSync("b.json"); ({ ${named} })`,
      NONE,
    ],
    [
      "the same in JSON",
      ".eslintrc.json",
      json({ extends: "x", rules: { a: [2, "./lib/a.js"] } }),
      NONE,
    ],
    [
      "a name in the suppressions",
      "eslint-suppressions.json",
      json({ "lib/a.js": { semi: { count: 1 } } }),
      NONE,
    ],
    [
      "the entry of a manifest that is read",
      "eslint.config.js",
      'import "./lib/package.json";',
      NONE,
    ],
    ["the entry of a folder that is loaded", "eslint.config.js", 'require("./lib");', ALL],
    [
      "a type",
      "eslint.config.ts",
      '/** @type {import("./lib/a.js")} */\nimport type A from "./lib/a.js";',
      NONE,
    ],
    [
      "the same as an absolute path",
      "eslint.config.js",
      `${PATH} ({ rules: { a: [2, path.resolve("./lib/a.js")] } })`,
      NONE,
    ],
    [
      "a path that is put together and loaded",
      "eslint.config.js",
      'require(join(here, "lib", "a.js"))',
      ALL,
    ],
    [
      "a name that is only compared",
      "web/eslint.config.js",
      `${FS} readdirSync(import.meta.dirname).filter((it) => it !== "lib/a.js")`,
      NONE,
    ],
    [
      "a file that is read from the working directory",
      "web/eslint.config.js",
      `${FS} readFileSync("lib/a.js")`,
      WEB,
    ],
    [
      "a package that is added to a list",
      ".eslintrc.js",
      'const list = []; list.push("eslint-config-lib"); module.exports = { extends: list };',
      ALL,
    ],
    ["an import", "eslint.config.js", 'import "./lib/a.js";', ALL],
    ["a file that is read", "eslint.config.js", 'readFileSync(`${here}/lib/a.js`, "utf8")', ALL],
    [
      "one of a list that is read",
      "eslint.config.js",
      '["lib/a.js"].map((it) => readFileSync(it))',
      ALL,
    ],
    ["a list in YAML", ".eslintrc.yml", "extends:\n  - x\n  - ./lib/a.js\n", ALL],
    ["a workspace package by its short name", ".eslintrc.json", json({ extends: ["lib"] }), ALL],
    ["the same in a manifest", "package.json", json({ eslintConfig: { extends: "lib" } }), ALL],
  ])("%s", async (_, file, text, taken) => {
    const before = {
      [file]: text,
      "lib/a.js": "",
      "lib/package.json": json({ name: "eslint-config-lib", main: "a.js" }),
    };
    expect((await widenedBy(before, { "lib/a.js": "1" }, ESLINT)).taken).toEqual(taken);
  });
});

describe("a config script", () => {
  const reactsTo = async (text, edited, { tool = "prettier", more = {} } = {}) => {
    const before = { [`web/${tool}.config.js`]: text, "lib/a.js": "", "app.js": "", ...more };
    return (await widenedBy(before, { [edited]: "1" }, { tool })).taken;
  };

  test.each([
    'const files = "../lib/a.js"; module.exports = require(files);',
    'const { join } = require("path"), ignores = join(__dirname, "..", "lib"); require(`${ignores}/a`);',
    'import { createRequire as make } from "module"; const load = make(import.meta.url); load("../lib/a");',
    'const glob = "/*"; await import("../lib/" + "a.js"); const end = "*/";',
    'import fs from "fs"; fs.promises.readFile(new URL("../lib/a.js", import.meta.url));',
    `${PATH} ${FS} readFileSync(path.join(process.cwd(), "lib/a.js")); [].map((path) => path);`,
    'const plugins = ["../lib/a"]; export default { plugins: [...plugins] };',
    'module.exports = { plugins: [require.resolve("../lib/a.js")] };',
    'import { withMonoignore } from "monoignore/prettier"; export default withMonoignore("../lib/a.js", import.meta.url);',
  ])("is understood: %s", async (text) => {
    expect([await reactsTo(text, "lib/a.js"), await reactsTo(text, "app.js")]).toEqual([WEB, NONE]);
  });

  test.each([
    "require(process.env.STYLE);",
    'let name = "./a.js"; name = process.env.STYLE; require(name);',
    'const name = "./a.js"; ["x"].map((name) => require(name));',
    '["x"].map(require);',
    'const { readFileSync: get } = require("fs"); module.exports = { get };',
    'require("fs").openSync("x");',
    'require("child_process").execSync("cat x");',
    'import { globSync } from "glob"; globSync("*");',
    'import { globSync } from "glob"; ["*"].map(globSync);',
    'export { globSync } from "glob";',
    'import "dotenv/config";',
    'import style from "@/style"; export default style;',
    'eval("1");',
    'process.getBuiltinModule("fs");',
    'export default { plugins: ["a"].map((name) => `./${name}.js`) };',
    "export default {",
  ])("may read any file: %s", async (text) => {
    expect(await reactsTo(text, "app.js")).toEqual(WEB);
  });

  test.each([
    `import { defineConfig, includeIgnoreFile } from "eslint/config";
     import js from "@eslint/js"; import globals from "globals"; import ts from "typescript-eslint";
     import { fileURLToPath } from "node:url"; import { monoignore } from "monoignore/eslint";
     export default defineConfig(
       includeIgnoreFile(fileURLToPath(new URL(".gitignore", import.meta.url))),
       ts.configs.recommended.map((config) => ({ ...config, files: ["../app.js"] })),
       { plugins: { js }, extends: ["js/recommended"], languageOptions: { globals: globals.node } },
       monoignore(),
     );`,
    `const { FlatCompat } = require("@eslint/eslintrc");
     const compat = new FlatCompat({ baseDirectory: __dirname });
     module.exports = [...compat.extends("eslint:recommended", "plugin:a/b")];`,
  ])("of a usual shape does not widen an ESLint run: %#", async (text) => {
    expect(await reactsTo(text, "app.js", ESLINT)).toEqual(NONE);
  });

  test("is followed through a wildcard in a workspace package's exports", async () => {
    const more = {
      "style/package.json": json({ name: "style", exports: { "./*": "./src/*.js" } }),
      "style/src/base.js": 'import "../../lib/a.js";',
    };
    expect(await reactsTo('import "style/base";', "lib/a.js", { more })).toEqual(WEB);
  });
});

test.each([
  ["its last script", { "web/a.ts": "" }, ALL],
  ["one of two", { "web/a.ts": "", "web/b.ts": "" }, NONE],
])("a folder of the command loses %s", async (_, before, taken) => {
  expect((await widenedBy(before, { "web/a.ts": undefined }, { command: ["web"] })).taken).toEqual(
    taken,
  );
});

test("Prettier's parser is not the package of that name", async () => {
  const before = { "prettier.config.js": 'export default { parser: "meriyah" };' };
  const edit = { "package.json": manifest("dependencies", { meriyah: "7" }) };
  expect((await widenedBy(before, edit)).taken).toEqual(NONE);
});

test("a manifest's type is not the package of that name", async () => {
  const before = {
    "package.json": json({ type: "module" }),
    "module/package.json": json({ name: "module" }),
  };
  expect((await widenedBy(before, { "module/a.js": "1" }, ESLINT)).taken).toEqual(NONE);
});

test("a package's entry is not the file of that name in the working directory", async () => {
  const before = { ...SHARED_PACKAGE, ".prettierrc.js": IMPORTS_SHARED, "index.js": "" };
  expect((await widenedBy(before, { "index.js": "1" })).taken).toEqual(NONE);
});
