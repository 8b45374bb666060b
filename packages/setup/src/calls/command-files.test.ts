import { editLine, listLines } from "./command-files";

test.each([
  ["package.json", '{ "eslint": {}, "scripts": { "eslint": "echo \\"eslint\\" && @eslint ." } }'],
  ["package.yaml", "# eslint\nscripts:\n  a: >-\n    echo eslint &&\n    @eslint .\n"],
  [".lintstagedrc", "'*.js': ['echo ''eslint'' && @eslint']\n"],
  [".lintstagedrc.json", '{ "*.js": [["echo \\u0065slint && @eslint"]] }'],
  ["lint-staged.config.mjs", "const all = { 'eslint.*': 'echo && @eslint' };\nexport default all;"],
])("edits only the intended word of %s", (name, marked) => {
  const text = marked.replace("@", "");
  const start = listLines(`/${name}`, text)[0].text.lastIndexOf("eslint");
  const splice = { start, end: start + "eslint".length, text: "monoignore eslint" };
  expect(editLine(`/${name}`, text, 0, splice)).toBe(marked.replace("@", "monoignore "));
});
