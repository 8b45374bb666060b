// What users wrote for version 0.1.0, which is commit 0cdffa2.
import { each, ESLINT_HOOKED, prettierHooked, UGLY } from "../support/sandbox";

export const SOURCES = [
  ...["a.js", "b.gen.js", "Dist/c.js", "out/d.js", "node_modules/e/e.js"],
  ...["p/f.js", "p/vendor/g.js", "p/keep.gen.js", "old/h.js", "old/i.min.js", "ws/j.js"],
];

const PROGRAM = `
  const resolver = createResolver({ tool: "prettier", cwd: "p", onWarning: console.log });
  console.log(JSON.stringify([
    resolver.isIgnored("vendor/"),
    resolver.explain("keep.gen.js"),
    [...resolver.files(["..", "!../old"])],
    resolver.refresh(),
    [...createResolver({ tool: { name: "x", builtIn: ["p/"] }, gitignore: false, root: "old" }).files()],
  ]));
  try { createResolver({ tool: "none" }) } catch (error) { console.log(error.name) }`;

export const TREE = {
  ...each(SOURCES, UGLY),
  ...each(["s.css", "node_modules/s.css", "Gen/t.css", "gen/u.css", "v.py", "p/w.py", "K.cs"], ""),
  "package.json": '{ "workspaces": ["ws"] }\n',
  "ws/package.json": "{}\n",
  ".gitignore": "out/\n",
  ".monoignore": "*.gen.js\nold/**\nws/**\ngen/\n",
  ".prettierignore": "dist\n./never\n",
  ".stylelintignore": "s.css\n",
  "p/.monoignore": "vendor/\n!keep.gen.js\n",
  "p/.blackignore": "w.py\n",
  "old/.monoignore": "*.min.js\n",
  "program.mjs": `import { createResolver } from "monoignore";${PROGRAM}`,
  "program.cjs": `const { createResolver } = require("monoignore");${PROGRAM}`,
};

const HOOKS = { "prettier.config.mjs": prettierHooked(), "eslint.config.mjs": ESLINT_HOOKED };
const COMMON_JS_HOOK = {
  ".prettierrc.cjs":
    'module.exports = require("monoignore/prettier").withMonoignore({ semi: false }, __filename);\n',
};
const BLACK = { tools: { black: { ignoreFiles: [".blackignore"], files: ["*.py"] } } };
const json = (name, value) => ({ [name]: JSON.stringify(value) });

// Each row: a command line, and the files that it needs besides the tree.
export const ROWS = [
  ["node program.mjs"],
  ["node program.cjs"],
  ["monoignore ls"],
  ["monoignore ls --tool prettier -z p '**/*.js' '!a.js'"],
  ["monoignore ls --tool eslint --ignored --json"],
  ["monoignore --root old --no-gitignore ls --tool csharpier"],
  ["monoignore explain --tool prettier p/keep.gen.js Dist/c.js"],
  ["cd old && monoignore explain --json --tool eslint h.js"],
  ["monoignore check-ignore --tool prettier -v -n a.js b.gen.js out/d.js"],
  ["echo out/d.js | monoignore check-ignore --stdin -v"],
  ["monoignore doctor --json"],
  ["monoignore export --tool prettier"],
  ["monoignore prettier --write --log-level warn ."],
  ["cd old && monoignore prettier -l ."],
  ["monoignore prettier --write p/vendor"],
  ["echo 'a  ;' | monoignore prettier --stdin-filepath b.gen.js"],
  ["monoignore eslint --fix .", HOOKS],
  ["node ../node_modules/eslint/bin/eslint.js --fix .", HOOKS],
  ["node ../node_modules/prettier/bin/prettier.cjs -l --write .", HOOKS],
  ["node ../node_modules/prettier/bin/prettier.cjs -l --write p", COMMON_JS_HOOK],
  ["monoignore exec --tool black -- echo", json(".monoignorerc.json", BLACK)],
  ["monoignore exec --tool black p v.py -- echo", json("package.json", { monoignore: BLACK })],
  ["monoignore ls --tool stylelint", json(".monoignorerc", { tools: { stylelint: {} } })],
  [
    "monoignore exec --tool stylelint -- echo",
    {
      ".monoignorerc.yaml":
        'tools:\n  stylelint: { ignoreFiles: [.stylelintignore], files: ["*.css"] }\n',
    },
  ],
  ["cd ws && monoignore ls --tool prettier", { ".monoignorerc.yml": "subprojects: workspace\n" }],
  ["cd old && monoignore ls --tool eslint", { ".config/monoignorerc": "subprojects: none\n" }],
  [
    "monoignore ls --tool prettier",
    {
      "monoignore.config.mjs":
        "export default { gitignore: false, tools: { prettier: { ignoreCase: false } } };\n",
    },
  ],
];

export const EXPORTED = ["prettier", "eslint", "csharpier"];
