import { addHookTo } from "./edit-config";

const ESLINT_IMPORT = 'import { monoignore } from "monoignore/eslint";\n';
const PRETTIER_IMPORT = 'import { withMonoignore } from "monoignore/prettier";\n';

test.each([
  ["export default [a];\n", `${ESLINT_IMPORT}export default [monoignore(), a];\n`],
  [
    "// @ts-check\nexport default defineConfig([\n\ta,\n]);\n",
    `// @ts-check\n${ESLINT_IMPORT}export default defineConfig([\n\tmonoignore(),\n\ta,\n]);\n`,
  ],
  [
    "export default ts.config(a);\n",
    `${ESLINT_IMPORT}export default ts.config(monoignore(), a);\n`,
  ],
  [
    "const c = [a];\nexport default c;\n",
    `${ESLINT_IMPORT}const c = [monoignore(), a];\nexport default c;\n`,
  ],
  [
    '"use strict";\r\nmodule.exports = [a];\r\n',
    '"use strict";\r\nconst { monoignore } = require("monoignore/eslint");\r\nmodule.exports = [monoignore(), a];\r\n',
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
  ["eslint", "/*\nexport default [a];\n*/\n"],
  ["eslint", "module.exports = [a];\nmodule.exports.push(b);\n"],
  ["eslint", "export default [a;\n"],
  ["prettier", 'export default "shared-config";\n'],
  ["prettier", "export default load();\n"],
  ["prettier", 'export { default } from "./base.js";\n'],
])("leaves %s's %j alone", (tool, text) => {
  expect(addHookTo(tool, text, "config.js")).toBeUndefined();
});
