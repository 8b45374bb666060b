import { each, ESLINT_HOOKED, ESLINT_PLAIN, ESLINT_RULES, sandbox, UGLY } from "./support/sandbox";

const SOURCES = ["p/a.js", "p/gen/b.js"];
const HELPER = 'import { defineConfig } from "eslint/config";\n';

function setUp(files, packages = {}) {
  return sandbox({ ...each(SOURCES, UGLY), "p/.eslintignore": "gen/\n", ...files }, { packages });
}

function expectOnlyKeptFixed(box, args = []) {
  const fix = () => box.plain("eslint", [...args, "--fix", ...SOURCES]);
  expect(box.watch(SOURCES, fix).changed).toEqual(["p/a.js"]);
}

test.each([
  ["mjs", `${HELPER}export default defineConfig([${ESLINT_RULES}]);`],
  ["mjs", `${HELPER}export default defineConfig({}, ${ESLINT_RULES});`],
  ["mjs", `export default ${ESLINT_RULES};`],
  ["mjs", `export default [{}].map(() => (${ESLINT_RULES}));`],
  ["mjs", `const preset = async () => [${ESLINT_RULES}];\nexport default preset();`],
  ["mjs", `const all = [];\nexport default all;\nall.push(${ESLINT_RULES});`],
  ["mjs", `const all = [${ESLINT_RULES}];\nexport { all as default };`],
  ["mjs", ESLINT_HOOKED.replace("(),", '(), { ignores: ["!**/*"] },')],
  ["mjs", ESLINT_PLAIN.replace("[", '[{ ignores: ["*", "!p/"] }, ')],
  [
    "mjs",
    `export default [{ files: ["**/*.mjs"], rules: { "absent/rule": 2 } }, ${ESLINT_RULES}];`,
  ],
  ["cjs", `module.exports = [];\nmodule.exports.push(${ESLINT_RULES});`],
  ["cjs", `module.exports = Promise.resolve([${ESLINT_RULES}]);`],
])("wires an eslint.config.%s that reads %j", (extension, text) => {
  const box = setUp({ [`eslint.config.${extension}`]: text });
  expect(box.run(["init"]).stdout).toMatch(/wrong today:\n {2}p\/gen\/b\.js[^]*hooked 1 of 1/);
  expectOnlyKeptFixed(box);
});

test("leaves a package's config that gets the hook from the top's", () => {
  const box = setUp({
    "eslint.config.mjs": ESLINT_PLAIN,
    "p/eslint.config.mjs": 'import top from "../eslint.config.mjs";\nexport default [...top];\n',
  });
  expect(box.run(["init", "--dry-run"]).stdout).toMatch(/hook 2 of 2[^]*edit: eslint.config.mjs\n/);
  expect(box.run(["init"]).stdout).toMatch(/hooked 2 of 2[^]*Edited: eslint.config.mjs\n/);
  expectOnlyKeptFixed(box);
});

test("edits a config that imports the root's but drops its hook", () => {
  const box = setUp({
    "eslint.config.mjs": ESLINT_PLAIN,
    "p/eslint.config.mjs": 'import top from "../eslint.config.mjs";\nexport default [top[0]];\n',
  });
  expect(box.run(["init"]).stdout).toContain("Edited: eslint.config.mjs and p/eslint.config.mjs");
  expectOnlyKeptFixed(box);
});

const NO_ANONYMOUS_EXPORT =
  '{ rules: { "no-restricted-syntax": ["error", "ExportDefaultDeclaration > ArrayExpression"] } }';

test.each([
  `${HELPER}const all = defineConfig([${ESLINT_RULES}, ${NO_ANONYMOUS_EXPORT}]);\nexport default all;\n`,
  `const all = [${ESLINT_RULES}];\nall.push(${NO_ANONYMOUS_EXPORT});\nexport default all;\n`,
])("the edit passes a rule against anonymous exports (%#)", (text) => {
  const box = setUp({ "eslint.config.mjs": text });
  box.run(["init"]);
  expect(box.plain("eslint", ["eslint.config.mjs"])).toMatchObject({ status: 0 });
  expectOnlyKeptFixed(box);
});

test.each([
  ["eslint", 1, "`eslint .` and 1 other command"],
  ["eslint-9", 2, "`eslint .` in p"],
])("with no config in the root, %s exits %i there and runs from %s", (eslint, status, folders) => {
  const box = setUp({ "p/eslint.config.mjs": ESLINT_PLAIN }, { eslint });
  expect(box.plain("eslint", ["."]).status).toBe(status);
  expect(box.run(["init", "--dry-run"]).stdout).toContain(
    `(gen/), but not skipped by ${folders}\n`,
  );
});

test("wires a config that only a script names, under ESLint 9", () => {
  const manifest =
    '{ "scripts": { "lint": "eslint -c lint.mjs" }, "devDependencies": { "eslint": "9" } }';
  const box = setUp({ "package.json": manifest, "lint.mjs": ESLINT_PLAIN }, { eslint: "eslint-9" });
  box.run(["init"]);
  expectOnlyKeptFixed(box, ["-c", "lint.mjs"]);
});

test("keeps a config in the style of the project's Prettier", () => {
  const box = setUp({
    ".prettierrc": '{ "semi": false, "singleQuote": true, "useTabs": true }',
    "eslint.config.mjs": ESLINT_PLAIN,
  });
  box.plain("prettier", ["--write", "eslint.config.mjs"]);
  box.run(["init"]);
  expect(box.read("eslint.config.mjs")).toContain("\tmonoignore(),\n]\n");
  expect(box.plain("prettier", ["--check", "eslint.config.mjs"]).status).toBe(0);
});

test("adds one line to the chain of a preset's composer", () => {
  const chain = `import { antfu } from "./preset.mjs";\n\nexport default antfu()\n  .append(${ESLINT_RULES})\n`;
  const box = setUp({
    "preset.mjs":
      "const of = (all) => Object.assign(Promise.resolve(all), { append: (one) => of([...all, one]) });\nexport const antfu = () => of([]);",
    "eslint.config.mjs": chain,
  });
  box.run(["init"]);
  expect(box.read("eslint.config.mjs")).toBe(
    `import { monoignore } from "monoignore/eslint";\n${chain}  .append(monoignore())\n`,
  );
  expectOnlyKeptFixed(box);
});

test.each(["cjs", "mjs"])("hooks an eslint.config.%s that is all comments", (extension) => {
  const box = setUp({ [`eslint.config.${extension}`]: "// module.exports = [];\n" });
  expect(box.run(["init"]).status).toBe(0);
  const { stdout } = box.plain("eslint", ["--format", "json", "p"]);
  expect(JSON.parse(stdout).map(({ filePath }) => filePath)).toEqual([`${box.top}/p/a.js`]);
});

test("applies no half of a fix that moves an import", () => {
  // Like eslint-plugin-prettier, this rule reports the insertion and the deletion apart.
  const rule = `{ meta: { fixable: "code" }, create: (context) => ({ ImportDeclaration(node) {
    if (node.source.value.includes("ignore/") && node.range[0] > 0)
      context.report({ node, message: "Insert it", fix: (it) => it.insertTextBeforeRange([0, 0], context.sourceCode.getText(node) + "\\n") });
  } }) }`;
  const box = setUp({
    "sorter.mjs": `export default { rules: { sort: ${rule} } };`,
    "eslint.config.mjs": `${HELPER}import sorter from "./sorter.mjs";
export default defineConfig({ plugins: { sorter }, rules: { "sorter/sort": "error" } }, ${ESLINT_RULES});\n`,
  });
  expect(box.run(["init"]).status).toBe(0);
  expect(box.read("eslint.config.mjs").match(/^import \{ monoignore/gm)).toHaveLength(1);
  expect(box.plain("eslint", ["eslint.config.mjs"]).status).toBe(0);
  expectOnlyKeptFixed(box);
});
