import { ESLINT_HOOKED, ESLINT_PLAIN, prettierHooked, sandbox } from "./support/sandbox";

const findingsIn = (files) => JSON.parse(sandbox(files).run(["doctor", "--json"]).stdout);

// Each row: the code, its place, a part of the advice, a tree that has the fault, and a near miss.
describe.each([
  [
    "hook-hidden",
    "p/package.json:2",
    "withMonoignore",
    { "prettier.config.mjs": prettierHooked(), "p/package.json": '{\n  "prettier": {}\n}' },
    {
      "prettier.config.mjs": prettierHooked(),
      "p/prettier.config.mjs": prettierHooked(),
      "q/package.json": '{ "devDependencies": { "prettier": "3" } }',
    },
  ],
  [
    "hook-hidden",
    "p/eslint.config.mjs:1",
    "monoignore()",
    { "eslint.config.mjs": ESLINT_HOOKED, "p/eslint.config.mjs": ESLINT_PLAIN },
    {
      "eslint.config.mjs": ESLINT_HOOKED,
      "p/eslint.config.mjs": 'export { default } from "../eslint.config.mjs";',
    },
  ],
  [
    "hook-hidden",
    "p/eslint.config.mjs:1",
    "monoignore()",
    { "eslint.config.mjs": ESLINT_HOOKED, "p/eslint.config.mjs": '// import "monoignore/eslint";' },
    {
      "eslint.config.mjs": ESLINT_HOOKED,
      "node_modules/@repo/lint": { link: "../../lint" },
      "lint/index.js": 'export { default } from "./base.js";',
      "lint/base.js": ESLINT_HOOKED,
      "p/eslint.config.mjs": 'export { default } from "@repo/lint";',
      "test/fixtures/a/eslint.config.mjs": ESLINT_PLAIN,
    },
  ],
  [
    "hook-hidden",
    "eslint.config.mjs:3",
    "last",
    { "eslint.config.mjs": ESLINT_HOOKED.replace("(),", '(),\n{ ignores: ["!**/*"] },') },
    { "eslint.config.mjs": ESLINT_HOOKED.replace("(),", '(),\n{ ignores: ["!a/b.js"] },') },
  ],
  [
    "hook-hidden",
    "p/prettier.config.mjs:1",
    "link",
    {
      "prettier.config.mjs": prettierHooked(),
      "p/prettier.config.mjs": { link: "../prettier.config.mjs" },
    },
    { "prettier.config.mjs": { link: "base.mjs" }, "base.mjs": prettierHooked() },
  ],
  [
    "hook-hidden",
    "p/vendor/.prettierrc:1",
    "the top's .prettierignore",
    {
      "prettier.config.mjs": prettierHooked(),
      "p/.monoignore": "vendor/",
      "p/vendor/.prettierrc": "",
    },
    {
      "prettier.config.mjs": prettierHooked(),
      ".prettierignore": "vendor/",
      "p/vendor/.prettierrc": "",
    },
  ],
])("%s at %s (%#)", (code, place, advice, faulty, nearMiss) => {
  test("is found", () => {
    const [source, line] = place.split(":");
    expect(findingsIn(faulty)).toEqual([
      { code, source, line: Number(line), message: expect.stringContaining(advice) },
    ]);
  });

  test("is not found in a near miss", () => {
    expect(findingsIn(nearMiss)).toEqual([]);
  });
});
