// What users wrote for the features that came with commit 84a44eb.
import { each, ESLINT_PLAIN, packageDirectory, UGLY } from "../support/sandbox";
import { stylelintConfig, UGLY_CSS } from "../support/stylelint";

const SCRIPTS = [
  "a.js",
  "b.gen.js",
  "out/c.js",
  "p/d.js",
  "p/e.js",
  "p/vendor/f.js",
  "old/g.js",
  "up/h.js",
  "sub/i.js",
];
const SHEETS = ["s.css", "t.min.css", "p/u.css", "p/vendor/v.css"];

export const SOURCES = [...SCRIPTS, ...SHEETS];

export const TREE = {
  ...each(SCRIPTS, UGLY),
  ...each(SHEETS, UGLY_CSS),
  ...each(["w.py", "x.gen.py", "p/y.pyi"], ""),
  "../node_modules/stylelint": { link: packageDirectory("stylelint") },
  "package.json": "{}\n",
  "eslint.config.mjs": ESLINT_PLAIN,
  ".stylelintrc.json": stylelintConfig(),
  ".gitignore": "out/\n",
  ".monoignore": "*.gen.*\n/old/\n/up/\n",
  ".stylelintignore": "*.min.css\n",
  "p/.monoignore": "vendor/\n",
  "old/.monoignore": "",
  "up/.monoignore": "",
};

export const COMMIT =
  "git add -A && git -c user.name=t -c user.email=t@example.com commit -qm change";
/** Edits two kept files and two protected ones after a first commit. */
export const EDIT = `${COMMIT} && for f in p/d.js p/u.css b.gen.js p/vendor/f.js; do echo '/* x */' >> $f; done`;
export const BRANCH = `${EDIT} && git branch base && ${COMMIT}`;
export const STAGE = `${EDIT} && git add -A && echo '/* x */' >> a.js`;
export const NEW_RULES = `${COMMIT} && echo d.js > p/.monoignore`;
const NESTED = "git init -q sub";

const FAULTY_RULES = { "p/.monoignore": "./vendor\nsrc\\gen\\\n*.{a,b}\n" };
const SKIP = { ".monoignorerc": "nestedRepositories: skip\n" };
const LISTED = { ".monoignorerc": 'subprojects: ["*", "!up"]\n' };
const LINT_STAGED = {
  "../node_modules/lint-staged": { link: packageDirectory("lint-staged") },
  ".lintstagedrc.json": '{ "*": "monoignore prettier --write" }\n',
};
const EDITOR = {
  "editor.cjs": `
    const prettier = require(require("node:path").resolve("../node_modules/monoignore/prettier-api"));
    (async () => {
      for (const file of ["a.js", "b.gen.js", "out/c.js", "p/d.js", "p/vendor/f.js"]) {
        const path = require("node:path").resolve(file);
        console.log(file, await prettier.getFileInfo(path, { ignorePath: __dirname + "/.prettierignore" }));
      }
      console.log(await prettier.format("let  a", { filepath: __dirname + "/a.js" }));
      console.log(require("monoignore/prettier-api").version === require("prettier").version);
      console.log(require("monoignore/prettier-api/package.json").version.split(".")[0]);
    })();`,
};

// Each row: a command line, the files that it needs besides the tree, and a line that prepares it.
export const ROWS = [
  ["monoignore --since base ls --tool prettier", {}, BRANCH],
  ["monoignore ls --since=base --json p", {}, BRANCH],
  ["monoignore --since base prettier -l .", {}, BRANCH],
  ["monoignore --since base prettier --write --log-level warn .", {}, BRANCH],
  ["monoignore --since base eslint --fix .", {}, BRANCH],
  ["monoignore --since base stylelint --fix '**/*.css'", {}, BRANCH],
  ["monoignore --since base exec -- echo", {}, BRANCH],
  ["monoignore --since HEAD prettier -l .", {}, BRANCH],
  ["monoignore --since nowhere ls", {}, BRANCH],
  [
    "monoignore --since HEAD ls --tool prettier",
    {},
    `${COMMIT} && echo 'semi: false' > p/.prettierrc`,
  ],
  ["monoignore --since HEAD ls --tool eslint", {}, NEW_RULES],
  ["monoignore --staged ls --tool prettier", {}, STAGE],
  ["monoignore --staged prettier -l .", {}, STAGE],
  ["monoignore --staged exec '**/*.js' -- echo", {}, STAGE],

  ["monoignore diff --tool prettier", {}, NEW_RULES],
  ["monoignore diff --tool prettier --json", {}, NEW_RULES],
  ["monoignore diff --exit-code HEAD", {}, NEW_RULES],
  ["monoignore diff --exit-code --tool eslint", {}, `${COMMIT} && echo a.js >> .monoignore`],

  ["monoignore exec -- echo"],
  ["monoignore exec p b.gen.js '!**/*.css' -- echo"],
  ["monoignore exec p/vendor -- echo"],
  ["monoignore exec a.js -- false"],

  ["monoignore stylelint '**/*.css'"],
  ["monoignore stylelint --fix '**/*.css'"],
  ["monoignore stylelint --fix t.min.css"],
  ["monoignore stylelint --fix --stdin-filename t.min.css < s.css"],
  ["monoignore ls --tool stylelint --ignored"],

  ["monoignore doctor --tool stylelint --json", FAULTY_RULES],
  ["monoignore doctor --tool stylelint --fix > /dev/null; cat p/.monoignore", FAULTY_RULES],
  [
    "monoignore doctor --tool stylelint --fix --dry-run > /dev/null; cat p/.monoignore",
    FAULTY_RULES,
  ],
  [`monoignore doctor --tool stylelint --json --notes | grep -v '"message"'`, {}, "git add -f out"],

  ["monoignore ls --tool prettier '**/*.js'", SKIP, NESTED],
  ["monoignore explain --tool prettier --json sub/i.js", SKIP, NESTED],
  ["cd sub && monoignore ls --tool prettier", SKIP, NESTED],
  ["monoignore ls --tool prettier sub", { ".monoignorerc": "nestedRepositories: enter\n" }, NESTED],
  ["cd old && monoignore ls --tool prettier", LISTED],
  ["cd up && monoignore ls --tool prettier", LISTED],

  ["node editor.cjs", EDITOR],

  // The manual's recipes. `echo` stands in for the formatters of `exec`, and shows what they get.
  [
    "node ../node_modules/lint-staged/bin/lint-staged.js --quiet",
    LINT_STAGED,
    `${EDIT} && git add -A`,
  ],
  ["cd p && monoignore prettier --check ."],
  ["echo 'let  a' | monoignore prettier --stdin-filepath scripts/new.js"],
  ['monoignore exec "**/*.{py,pyi}" -- echo black --force-exclude='],
  ["monoignore exec -- echo biome format --write --vcs-use-ignore-file=false"],
  ["monoignore exec --tool prettier -- echo oxfmt --no-ignore --with-node-modules"],
  ["monoignore --since base prettier --check .", {}, BRANCH],
  ["monoignore diff --exit-code base", {}, BRANCH],
];

export const EXPORTED = ["prettier", "eslint", "stylelint", "csharpier"];
