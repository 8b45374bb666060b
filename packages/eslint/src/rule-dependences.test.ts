import { findWhatConfigReads, findRulesInComments } from "./rule-dependences";

const flat = (languageOptions) => ({ languageOptions });
const rule = (id, plugins = {}) => ({ plugins, rules: { [id]: [2] } });
const TYPESCRIPT = { meta: { name: "typescript-eslint/parser" }, parseForESLint() {} };

test.each([
  ["ESLint's own rule", rule("semi"), []],
  ["a rule that is off", { rules: { "n/no-missing-import": [0], "a/b": "off" } }, []],
  ["a listed plugin", rule("@typescript-eslint/no-explicit-any"), []],
  [
    "one under another prefix",
    rule("ts/no-explicit-any", { ts: { meta: { name: "@typescript-eslint/eslint-plugin" } } }),
    [],
  ],
  [
    "another under a listed prefix",
    rule("unicorn/no-null", { unicorn: { meta: { name: "mine" } } }),
    ["anything"],
  ],
  ["a rule that a later version of a listed plugin adds", rule("unicorn/new-rule"), ["anything"]],
  ["a rule that a later ESLint adds", rule("new-rule"), ["anything"]],
  [
    "a rule of a listed plugin that reads the disk",
    rule("unicorn/no-missing-local-resource"),
    ["anything"],
  ],
  ["an unknown plugin", rule("local/a"), ["anything"]],
  ["a scoped one", rule("@next/next/no-img-element"), ["anything"]],
  ["a rule that follows imports", rule("import/named"), ["anything"]],
  ["one of that plugin that does not", rule("import/first"), []],
  ["a rule that looks up a version", rule("react/no-deprecated"), ["manifests"]],
  ["Prettier", rule("prettier/prettier"), ["formatter"]],
  ["TypeScript without types", flat({ parser: TYPESCRIPT }), []],
  [
    "with types",
    flat({ parser: TYPESCRIPT, parserOptions: { projectService: true } }),
    ["anything"],
  ],
  ["an unknown parser", flat({ parser: {} }), ["anything"]],
  [
    "a parser inside Vue's",
    flat({
      parser: { name: "vue-eslint-parser" },
      parserOptions: { parser: { ts: TYPESCRIPT, js: "other" } },
    }),
    ["anything"],
  ],
  ["a parser's path", { parser: "/a/node_modules/@typescript-eslint/parser/dist/index.js" }, []],
  ["a processor", { processor: { meta: { name: "@eslint/markdown/markdown" } } }, ["anything"]],
])("%s", (_, config, kinds) => {
  expect(findWhatConfigReads(config).map(({ on }) => on)).toEqual(kinds);
});

test("a comment can turn a rule on", () => {
  const text = '/* eslint semi: 2, "import/named": "error" */ /* eslint-disable a/b */';
  expect(findRulesInComments(text)).toEqual(["import/named"]);
});
