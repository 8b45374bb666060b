// Each recipe of the manual, with the real tool and a real `git commit`.

import fs from "node:fs";
import { exampleWith } from "./support/docs";
import { committed } from "./support/history";
import {
  describeWith,
  each,
  ESLINT_PLAIN,
  packageDirectory,
  PRETTY,
  UGLY,
} from "./support/sandbox";

const KEPT = ["packages/web/src/whole.js", "packages/web/src/part.js"];
const PROTECTED = [
  "packages/web/src/api.gen.js",
  "packages/web/vendor/chart.js",
  "packages/legacy/main.js",
];
const PARTLY = [KEPT[1], PROTECTED[0]];
// Far enough from the first line that git keeps the two edits apart.
const FILLER = "// a\n// b\n// c\n// d\n// e\n// f\n// g\n";
const UNSTAGED = "// not staged\n";

const commitIn = (box) =>
  box.exec("git", ["-c", "user.name=t", "-c", "user.email=t@example.com", "commit", "-m", "x"]);
const committedText = (box, names) => names.map((name) => box.git(["show", `HEAD:${name}`]));

function start(install, files = {}) {
  const box = exampleWith("docs/commit-hooks.md");
  box.env.npm_config_offline = "true";
  box.write({
    ...each([...KEPT, ...PROTECTED], `// old\n${FILLER}`),
    "eslint.config.mjs": ESLINT_PLAIN,
    ".eslintignore": PROTECTED.join("\n"),
    ...files,
  });
  box.git(["add", "-A"]);
  box.git(["-c", "core.hooksPath=/dev/null", "commit", "-qm", "start"]);
  install(box);
  fs.chmodSync(`${box.top}/.git/hooks/pre-commit`, 0o755);
  return box;
}

/** Stages untidy text, and adds a line that is not staged to the files of `partly`. */
function stage(box, names, text, partly) {
  box.write(each(names, text));
  box.git(["add", "--", ...names]);
  box.write(each(partly, text + UNSTAGED));
}

const lintStaged = (box) =>
  box.write({
    ".git/hooks/pre-commit": `#!/bin/sh\nnode "${packageDirectory("lint-staged")}/bin/lint-staged.js"\n`,
  });

function lefthook(box) {
  const script = `${packageDirectory("lefthook")}/bin/index.js`;
  fs.rmSync(`${box.top}/.git/hooks/pre-commit`);
  expect(box.node([script, "install"]).status).toBe(0);
}

test.each([
  ["lint-staged", lintStaged],
  ["lefthook", lefthook],
])("%s commits the kept files formatted, and the protected ones as staged", (_, install) => {
  const box = start(install);
  stage(box, PROTECTED, `${UGLY}// first\n${FILLER}`, []);
  expect(commitIn(box)).toMatchObject({ status: 0 });

  stage(box, [...KEPT, ...PROTECTED], UGLY + FILLER, PARTLY);
  expect(commitIn(box)).toMatchObject({ status: 0 });
  expect(committedText(box, KEPT)).toEqual(KEPT.map(() => PRETTY + FILLER));
  expect(committedText(box, PROTECTED)).toEqual(PROTECTED.map(() => UGLY + FILLER));
  expect(PARTLY.map(box.read)).toEqual([PRETTY + FILLER + UNSTAGED, UGLY + FILLER + UNSTAGED]);
});

describeWith("black")("lint-staged with exec", () => {
  test("formats the staged files that are kept, and no others", () => {
    const [ugly, tidy] = ["a  = 1\n", "a = 1\n"].map((line) => line + FILLER.replaceAll("//", "#"));
    const names = ["python/whole.py", "python/part.py", "python/third_party/lib.py"];
    const box = start(lintStaged, {
      ...each(names, tidy.replace("1", "0")),
      "python/old.py": ugly,
      ".monoignore": "third_party/\n",
    });
    stage(box, names, ugly, [names[1]]);
    expect(commitIn(box)).toMatchObject({ status: 0 });
    expect(committedText(box, names)).toEqual([tidy, tidy, ugly]);
    expect([names[1], "python/old.py"].map(box.read)).toEqual([tidy + UNSTAGED, ugly]);
  });
});

function testStoppingHook(install) {
  test("stops a commit of untidy text, and passes one in which only protected files are so", () => {
    const box = start(install);
    stage(box, [...KEPT, ...PROTECTED], UGLY + FILLER, PARTLY);
    expect(commitIn(box).status).toBe(1);
    stage(box, KEPT, PRETTY + FILLER, [KEPT[1]]);
    expect(commitIn(box)).toMatchObject({ status: 0 });
    expect(committedText(box, PROTECTED)).toEqual(PROTECTED.map(() => UGLY + FILLER));
    expect(PARTLY.map(box.read)).toEqual([PRETTY + FILLER + UNSTAGED, UGLY + FILLER + UNSTAGED]);
  });
}

describe("the plain git hook", () => testStoppingHook(() => {}));
describe("Husky", () =>
  testStoppingHook((box) =>
    expect(box.node([`${packageDirectory("husky")}/bin.js`])).toMatchObject({
      status: 0,
      stdout: "",
    }),
  ));
describeWith("pre-commit")("pre-commit", () =>
  testStoppingHook((box) =>
    expect(box.exec("pre-commit", ["install", "--overwrite"]).status).toBe(0),
  ),
);

test("a file is not skipped for a name like that of Husky.Net's temporary copies", () => {
  const box = committed({ "api.js": UGLY, ".monoignore": "api.js\n" });
  box.write({ "00001_api.js": UGLY });
  expect(box.run(["prettier", "--check", "00001_api.js", "api.js"]).status).toBe(1);
});
