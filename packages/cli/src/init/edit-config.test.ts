import { addHookTo } from "./edit-config";

const ESLINT_IMPORT = 'import { monoignore } from "monoignore/eslint";\n';
const PRETTIER_IMPORT = 'import { withMonoignore } from "monoignore/prettier";\n';

const TYPESCRIPT = 'import ts from "typescript-eslint";\n';

test.each([
  ["export default [];\n", `${ESLINT_IMPORT}export default [monoignore()];\n`],
  ["export default [a];\n", `${ESLINT_IMPORT}export default [a, monoignore()];\n`],
  [
    "// @ts-check\nexport default defineConfig([\n\ta,\n]);\n",
    `// @ts-check\n${ESLINT_IMPORT}export default defineConfig([\n\ta,\n\tmonoignore(),\n]);\n`,
  ],
  [
    "export default [\n  a // why]\n];\n",
    `${ESLINT_IMPORT}export default [\n  a, // why]\n  monoignore()\n];\n`,
  ],
  [
    "export default defineConfig([a], b);\n",
    `${ESLINT_IMPORT}export default defineConfig([a], b, monoignore());\n`,
  ],
  [
    `${TYPESCRIPT}export default ts.config(a);\n`,
    `${ESLINT_IMPORT}${TYPESCRIPT}export default ts.config(a, monoignore());\n`,
  ],
  [
    "const c = [a];\nexport default c;\n",
    `${ESLINT_IMPORT}const c = [a, monoignore()];\nexport default c;\n`,
  ],
  [
    "'use strict';\r\nmodule.exports = [a];\r\n",
    "'use strict';\r\nconst { monoignore } = require('monoignore/eslint');\r\nmodule.exports = [a, monoignore()];\r\n",
  ],
])("adds ESLint's entry to %j", (text, expected) => {
  expect(addHookTo("eslint", text, "eslint.config.js")).toBe(expected);
});

test.each([
  [
    "const c = {};\nexport default c;\n",
    `${PRETTIER_IMPORT}const c = {};\nexport default withMonoignore(c, import.meta.url);\n`,
  ],
  [
    "export default { semi: false }; // why\n",
    `${PRETTIER_IMPORT}const ownConfig = { semi: false }; // why\n\nexport default withMonoignore(ownConfig, import.meta.url);\n`,
  ],
])("wraps Prettier's %j", (text, expected) => {
  expect(addHookTo("prettier", text, "prettier.config.js")).toBe(expected);
});

test.each([
  ["eslint", "export default preset({ vue: true });\n"],
  ["eslint", "export default [a].map((c) => ({ ...c, files }));\n"],
  ["eslint", "export default [a]\n  .map((c) => ({ ...c, files }));\n"],
  ["eslint", "const all = [a];\nfor (const c of all) c.files = f;\nexport default all;\n"],
  ["eslint", "export default compat.config({ rules });\n"],
  ["prettier", 'const c = "./shared.mjs";\nexport default c;\n'],
  ["prettier", "const c = load();\nmodule.exports = c;\n"],
  ["eslint", "/*\nexport default [a];\n*/\n"],
  ["eslint", "module.exports = [a];\nmodule.exports.push(b);\n"],
  ["eslint", "export default [a;\n"],
  ["prettier", 'export default "shared-config";\n'],
  ["prettier", "export default load();\n"],
  ["prettier", 'export { default } from "./base.js";\n'],
])("leaves %s's %j alone", (tool, text) => {
  expect(addHookTo(tool, text, "config.js")).toBeUndefined();
});
