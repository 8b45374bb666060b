// What users wrote for the features that came with commit 8e33912.
import { packageDirectory } from "../support/sandbox";
import { BRANCH, COMMIT, EDIT, NEW_RULES, STAGE } from "./84a44eb";

export { EXPORTED, SOURCES, TREE } from "./84a44eb";

const IDENTITY = "-c user.name=t -c user.email=t@example.com";
const STAGE_ALL = `${EDIT} && git add -A`;
const STAGE_PYTHON = `${COMMIT} && echo a | tee w.py x.gen.py && git add -A`;

/** Tries to commit with a hook in place, and lists the untidy files that the last commit holds. */
const commitAfter = (install) =>
  `${install} >&2 && git ${IDENTITY} commit -qm hook >&2; echo $?; git grep -l '  a' HEAD -- '*.js'`;
const installHook = (script) =>
  `printf '#!/bin/sh\\n${script}\\n' > .git/hooks/pre-commit && chmod +x .git/hooks/pre-commit`;
const installed = (name) => ({ [`../node_modules/${name}`]: { link: packageDirectory(name) } });

const RUN_LINT_STAGED = installHook("node ../node_modules/lint-staged/bin/lint-staged.js");
// This script stands in for Black, and notes the names that it is given.
const withLintStaged = (tasks) => ({
  ...installed("lint-staged"),
  ".lintstagedrc.json": JSON.stringify(tasks),
  "../black": 'for word; do echo "${word#"$PWD"/}"; done >> ../given',
});
const LINT_STAGED = withLintStaged({
  "*.js": "monoignore prettier --write",
  "*.py": "monoignore exec --appended -- sh ../black --force-exclude= --",
});
const WITHOUT_APPENDED = withLintStaged({ "*.py": "monoignore exec **/*.py -- sh ../black" });
const LEFTHOOK = {
  ...installed("lefthook"),
  "lefthook.yml":
    "pre-commit:\n  jobs:\n    - run: npx monoignore prettier --write -- {staged_files}\n      stage_fixed: true\n",
};
const STYLELINT_EDITOR = {
  "editor.cjs": `
    const stylelint = require(require("node:path").resolve("../node_modules/monoignore/stylelint-api"));
    (async () => {
      for (const file of ["s.css", "t.min.css", "p/u.css", "p/vendor/v.css"]) {
        const code = require("node:fs").readFileSync(file, "utf8");
        const { results } = await stylelint.lint({ code, codeFilename: __dirname + "/" + file });
        console.log(file, results.flatMap(({ warnings }) => warnings).length);
      }
    })();`,
};

// Each row has a command line, the files that it needs besides the tree, a line that prepares it,
// and any environment variables.
export const ROWS = [
  [
    "monoignore --since HEAD --no-widen ls --tool prettier",
    {},
    `${COMMIT} && echo {} > .prettierrc`,
  ],
  ["monoignore --since base --no-widen prettier -l", {}, BRANCH],
  [`monoignore --since ${"0".repeat(40)} ls --tool prettier p`, {}, COMMIT],
  ["monoignore --staged prettier -l", {}, `${STAGE} && monoignore prettier --write p/d.js`],
  ["monoignore --staged eslint --fix", {}, STAGE],
  ["monoignore diff --exit-code --merge-base HEAD", {}, NEW_RULES],

  ["monoignore exec --appended -- echo -x b.gen.js -- a.js b.gen.js p/vendor/f.js"],
  ["monoignore exec --appended -- echo x -- b.gen.js"],
  ["monoignore exec '**/*.py' -- echo --config b.gen.js"],
  // This result is promised only in a commit hook. Elsewhere the last word may be the command's own
  // output file, and dropping it would overwrite a source, so exec stops.
  ["monoignore exec '**/*.py' -- echo -q -- x.gen.py", {}, STAGE_PYTHON, { PRE_COMMIT: "1" }],
  ["monoignore exec '**/*.py' -- echo -q x.gen.py", {}, STAGE_PYTHON],

  ["node editor.cjs", STYLELINT_EDITOR],

  // The manual's recipes for commit hooks.
  [commitAfter(installHook("npx monoignore --staged prettier --check")), {}, STAGE_ALL],
  [commitAfter(RUN_LINT_STAGED), LINT_STAGED, STAGE_ALL],
  [`${commitAfter(RUN_LINT_STAGED)}; cat ../given`, LINT_STAGED, STAGE_PYTHON],
  [`${commitAfter(RUN_LINT_STAGED)}; sort ../given`, WITHOUT_APPENDED, STAGE_PYTHON],
  [commitAfter("node ../node_modules/lefthook/bin/index.js install"), LEFTHOOK, STAGE_ALL],
];

/** These rows need the program `pre-commit`. */
export const PRE_COMMIT_ROWS = [
  [
    commitAfter("pre-commit install"),
    {
      ".pre-commit-config.yaml":
        "repos:\n  - repo: local\n    hooks:\n      - id: prettier\n        name: prettier\n        language: system\n        entry: npx monoignore prettier --write --\n",
    },
    STAGE_ALL,
  ],
];

/** For each way in which init hooked a data config: the files before, and the files that it left. */
export const DATA_CONFIGS = [
  [
    "key",
    { "package.json": '{ "private": true }\n', ".prettierrc": '{ "semi": false }\n' },
    ["package.json", ".prettierrc", "prettier.config.mjs"],
  ],
  [
    "renamed",
    { "p/.prettierrc.yaml": "semi: false\n" },
    ["p/prettier.config.mjs", "p/prettier.options.yaml"],
  ],
  [
    "pointer",
    {
      ".prettierrc": '{ "semi": false }\n',
      ".github/workflows/ci.yml": "run: npx prettier --config .prettierrc --check .\n",
    },
    [".prettierrc", "prettier.config.mjs", "prettier.options.json"],
  ],
];
