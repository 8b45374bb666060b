// --since learns what a config depends on by loading it in the real formatter.

import { committed } from "../support/history";
import { each, prettierHooked } from "../support/sandbox";

const json = JSON.stringify;

/** Whether --since takes an unchanged file after an edit, in which undefined deletes. */
function widens(files, edit, { tool = "prettier", command = [], env, packages } = {}) {
  const same = tool === "stylelint" ? "web/same.css" : "web/same.js";
  const box = committed(
    { ".gitignore": "node_modules/\ndist/\n", [same]: "", ...files },
    { packages },
  );
  for (const [name, text] of Object.entries(edit))
    if (typeof text !== "string") box.git(["rm", "-q", name]);
  box.write(edit);
  const args = ["--since", "HEAD", "exec", "--tool", tool, "--", "echo", ...command];
  const { stdout, stderr } = box.run(args, { env });
  expect(stderr).not.toContain("cannot be loaded");
  return stdout.includes(same);
}

const cjs = (text) => ({ "web/prettier.config.cjs": `const fs = require("fs"); ${text}` });
const mjs = (text) => ({ "web/prettier.config.mjs": `${text}; export default {};` });
const STYLE = {
  "style/package.json": json({ name: "style", exports: "./index.mjs" }),
  "style/index.mjs": 'import "../lib/a.cjs"; export default {};',
  "style/other.mjs": "export default {};",
};
const LINKED = { ...STYLE, "node_modules/style": { link: "../style" }, "web/.prettierrc": "style" };
const LIB = { "lib/a.cjs": "// a", "lib/b.mjs": 'import "./a.cjs";', "app.js": "" };
const EDIT = { "lib/a.cjs": "1" };

test.each([
  ["required by a computed name", cjs('require(["..", "lib", "a.cjs"].join("/"))'), EDIT],
  ["imported through a module", mjs('import "../lib/b.mjs"'), { "lib/b.mjs": "" }],
  ["read as data", mjs('import { readFileSync as get } from "fs"; get("lib/a.cjs")'), EDIT],
  ["in a folder that is listed", cjs('fs.readdirSync("lib")'), { "lib/new.txt": "" }],
  ["in a new subfolder of one", cjs('fs.readdirSync(".")'), { "new/a/b.txt": "" }],
  ["deleted from one", cjs('fs.readdirSync(".")'), each(["lib/a.cjs", "lib/b.mjs"], undefined)],
  ["looked for, and deleted", cjs('fs.existsSync("lib/a.cjs")'), { "lib/a.cjs": undefined }],
  ["in a new folder that is looked for", cjs('fs.existsSync("new")'), { "new/a": "" }],
  [
    "optional, and deleted",
    cjs('try { require("../lib/a.cjs") } catch {}'),
    { "lib/a.cjs": undefined },
  ],
  ["behind a link", { ...cjs('fs.readFileSync("link")'), link: { link: "lib/a.cjs" } }, EDIT],
  ["loaded into the environment", cjs('process.loadEnvFile("lib/a.cjs")'), EDIT],
  [
    "a link on the way to a module",
    { ...mjs('import "../now/a.cjs"'), now: { link: "lib" }, "next/a.cjs": "" },
    { now: { link: "next" } },
  ],
  ["named in a manifest", { "web/package.json": json({ prettier: "../lib/a.cjs" }) }, EDIT],
  ["behind a workspace package", LINKED, EDIT],
  [
    "the manifest of that package",
    LINKED,
    { "style/package.json": json({ name: "style", exports: "./other.mjs" }) },
  ],
  [
    "the source of an installed copy",
    { ...STYLE, "node_modules/style/index.js": "", "web/.prettierrc.cjs": 'require("style")' },
    { "style/other.mjs": "" },
  ],
  [
    "behind the config hook",
    { "web/prettier.config.mjs": prettierHooked('"../rc.json"'), "rc.json": "{}" },
    { "rc.json": "{ }" },
  ],
])("a file widens the run if it is %s, and another does not", (_, files, edit) => {
  const before = { ...LIB, ...files };
  expect([widens(before, edit), widens(before, { "app.js": "1" })]).toEqual([true, false]);
});

test.each([
  ["loads a gitignored file", { ...cjs('require("../dist/a.js")'), "dist/a.js": "" }],
  ["is gitignored", { "web/.gitignore": ".editorconfig", "web/.editorconfig": "" }],
  ["lists a whole tree", cjs('fs.readdirSync("lib", { recursive: true })')],
  ["starts a program", cjs('require("child_process").execSync("true")')],
  [
    "waits for one",
    mjs(
      'import { execFile } from "child_process"; import { promisify } from "util"; await promisify(execFile)("true")',
    ),
  ],
  ["has an unknown plugin", { "web/.prettierrc": "plugins: [../lib/a.cjs]" }],
  [
    "has one in an override",
    { "web/.prettierrc": "overrides: [{ files: same.js, options: { plugins: [../lib/a.cjs] } }]" },
  ],
  [
    "gets that override from a shared config",
    {
      "web/.prettierrc": '"../shared.cjs"',
      "shared.cjs": `const options = { plugins: ["../lib/a.cjs"] };
        module.exports = { overrides: [{ files: "same.js", options }] };`,
    },
  ],
])("any change widens the run if the config %s", (_, files) => {
  expect(widens({ ...LIB, ...files }, { "app.js": "1" })).toBe(true);
});

test.each([
  ["ESLint 8", { ".eslintrc.json": "{}" }, { tool: "eslint", packages: { eslint: "eslint-8" } }],
  [
    "Stylelint on a folder",
    { ".stylelintrc": json({ rules: {} }) },
    { tool: "stylelint", command: ["web"], packages: { stylelint: "stylelint" } },
  ],
  ["a config that starts a program", cjs('require("child_process").execSync("true")'), {}],
  [
    "a config from the README's package",
    { ...STYLE, "node_modules/style/index.js": "", "web/.prettierrc.cjs": 'require("style")' },
    {},
  ],
])("an edited README widens nothing for %s", (_, files, options) => {
  const readme = "style/README.md";
  expect(widens({ ...files, [readme]: "" }, { [readme]: "a" }, options)).toBe(false);
});

test("Stylelint is asked about the types that a wildcard in the ending takes", () => {
  const box = committed(
    { ".stylelintrc": json({ extends: "./base.json" }), "base.json": RULES, "a.tsx": "" },
    { packages: { stylelint: "stylelint" } },
  );
  box.write({ "base.json": ` ${RULES}` });
  const args = ["--since", "HEAD", "exec", "--tool", "stylelint", "--", "echo", "*.[jt]s?(x)"];
  expect(box.run(args).stdout).toContain("a.tsx");
});

test("a Markdown file that a linter's config reads widens the run", () => {
  const config = 'require("fs").readFileSync("HEADER.md"); module.exports = [{}];';
  const files = { "eslint.config.cjs": config, "HEADER.md": "" };
  expect(widens(files, { "HEADER.md": "a" }, { tool: "eslint" })).toBe(true);
});

test("a formatter that is missing is no error if every file has changed", () => {
  const box = committed({});
  box.write({ "a.css": "" });
  expect(box.ls(["--since", "HEAD", "--tool", "stylelint"])).toEqual(["a.css"]);
});

test("a config in an ignored folder is not loaded", () => {
  const files = { ...LIB, ".prettierignore": "old/", "old/.prettierrc": '"../lib/a.cjs"' };
  expect(widens(files, EDIT)).toBe(false);
});

test("the config hook's ignore files are no input of the config", () => {
  const files = { "prettier.config.mjs": prettierHooked() };
  expect(widens(files, { ".prettierignore": "a.js\n" })).toBe(false);
});

test("imports are seen although a loader reads them in another thread", () => {
  const files = { ...LIB, ...mjs('import "../lib/b.mjs"') };
  const env = { NODE_OPTIONS: "--no-warnings --experimental-loader=data:text/javascript," };
  const edits = [{ "lib/b.mjs": "" }, { "app.js": "1" }];
  expect(edits.map((edit) => widens(files, edit, { env }))).toEqual([true, false]);
});

test("Tailwind's plugin shows which files it loads", () => {
  const packages = { "prettier-plugin-tailwindcss": "prettier-plugin-tailwindcss" };
  const files = {
    ".prettierrc": json({ plugins: Object.keys(packages), tailwindStylesheet: "./app.css" }),
    "app.css": '@import "./theme.css";',
    ...each(["theme.css", "other.css"], ""),
  };
  const edits = [{ "theme.css": "a {}" }, { "other.css": "a {}" }];
  expect(edits.map((edit) => widens(files, edit, { packages }))).toEqual([true, false]);
});

test("a style sheet that an override names for Tailwind is seen", () => {
  const packages = { "prettier-plugin-tailwindcss": "prettier-plugin-tailwindcss" };
  const overrides = [{ files: "web/**", options: { tailwindStylesheet: "./web.css" } }];
  const files = {
    ".prettierrc": json({
      plugins: Object.keys(packages),
      tailwindStylesheet: "./a.css",
      overrides,
    }),
    ...each(["a.css", "web.css", "other.css"], ""),
  };
  const edits = [{ "web.css": "a {}" }, { "other.css": "a {}" }];
  expect(edits.map((edit) => widens(files, edit, { packages }))).toEqual([true, false]);
});

test("a plugin that Prettier 2 finds by itself may read any file", () => {
  const options = { command: ["--plugin-search-dir", "."], packages: { prettier: "prettier-2" } };
  const plugin = {
    "node_modules/prettier-plugin-own/package.json": "{}",
    "node_modules/prettier-plugin-own/index.js": "",
  };
  const results = [plugin, {}].map((files) => widens({ ...LIB, ...files }, EDIT, options));
  expect(results).toEqual([true, false]);
});

const RULES = json({ rules: {} });

test.each([
  ["prettier", "prettier-2", "--config lib/b.cjs", { "lib/b.cjs": 'require("./a.cjs")' }, EDIT],
  [
    "eslint",
    "eslint",
    "",
    { "eslint.config.mjs": 'import "./lib/b.mjs"; export default [{}];' },
    EDIT,
  ],
  ["eslint", "eslint-8", "", { ".eslintrc.yml": "{ root: true, extends: ./lib/a.cjs }" }, EDIT],
  [
    "stylelint",
    "stylelint",
    "",
    { ".config/stylelintrc.json": RULES },
    { ".config/stylelintrc.json": ` ${RULES}` },
  ],
  [
    "stylelint",
    "stylelint-15",
    "-qc rc.json",
    { "rc.json": json({ extends: "./lib/a.cjs", rules: {} }) },
    EDIT,
  ],
])("%s from %s finds its own configs: %s", (tool, source, line, files, edit) => {
  const options = { tool, command: line.split(" ").filter(Boolean), packages: { [tool]: source } };
  const edits = [edit, { "app.js": "1" }];
  expect(edits.map((each) => widens({ ...LIB, ...files }, each, options))).toEqual([true, false]);
});
