import fs from "node:fs";
import { commit, committed } from "../support/history";
import { each, sandbox } from "../support/sandbox";

const diff = (box, args = [], options = {}) => box.run(["diff", ...args], options);
const linesOf = (...args) =>
  diff(...args)
    .stdout.split("\n")
    .slice(0, -1);
const exposed = (box, args = [], options = {}) =>
  JSON.parse(diff(box, ["--json", "--tool", "prettier", ...args], options).stdout)
    .filter(({ after }) => !after.ignored)
    .flatMap(({ files }) => files);

test("gives each file its rule before and after, and a whole folder one line", () => {
  const box = committed({
    "web/.prettierignore": "vendor/\n*.gen.js\n",
    ...each(["web/vendor/a.js", "web/vendor/deep/b.js", "web/a.gen.js", "web/b.gen.js"], ""),
    ...each(["web/old/a.js", "web/old/b.gen.js", "web/app.js"], ""),
  });
  box.write({ "web/.prettierignore": "*.gen.js\n!a.gen.js\nold/\n" });
  expect(linesOf(box)).toEqual([
    "web/a.gen.js: now kept for prettier by web/.prettierignore:2 (!a.gen.js); was ignored by web/.prettierignore:2 (*.gen.js)",
    "web/old/ (1 file): now ignored for prettier by web/.prettierignore:3 (old/); was kept",
    "web/vendor/ (2 files): now kept for prettier; was ignored by web/.prettierignore:1 (vendor/)",
  ]);
  expect(JSON.parse(diff(box, ["--json"]).stdout).at(-1)).toEqual({
    tool: "prettier",
    path: "web/vendor/",
    before: { ignored: true, rule: { source: "web/.prettierignore", line: 1, pattern: "vendor/" } },
    after: { ignored: false, rule: null },
    files: ["web/vendor/a.js", "web/vendor/deep/b.js"],
  });
});

test("says when part of a folder stays ignored, and names a lone file itself", () => {
  const box = committed({
    ".prettierignore": "a/**\nb/\n*.min.js\n",
    ...each(["a/1.js", "a/2.js", "a/x.min.js", "b/1.js", "b/x.min.js"], ""),
  });
  box.write({ ".prettierignore": "*.min.js\n" });
  expect(linesOf(box).map((line) => line.split(":")[0])).toEqual([
    "a/ (2 files; the rest stays ignored)",
    "b/1.js",
  ]);
});

test("tools that agree share a line, and one whose only file was deleted still counts", () => {
  const box = committed({ ".eslintignore": "a.js\n", ".prettierrc": "", "a.js": "", "b.js": "" });
  fs.rmSync(`${box.top}/.eslintignore`);
  box.write({ ".gitignore": "b.js\n" });
  expect(linesOf(box)).toEqual([
    "a.js: now kept for eslint; was ignored by .eslintignore:1 (a.js)",
    "b.js: now ignored for git, prettier, eslint by .gitignore:1 (b.js); was kept",
  ]);
});

test("--exit-code is 1 only if a protected file became kept", () => {
  const box = committed({ ".prettierignore": "a.js\n", "a.js": "", "b.js": "" });
  const statusWith = (rules) => {
    box.write({ ".prettierignore": rules });
    return [diff(box, ["--exit-code"]).status, diff(box).status];
  };
  expect(["a.js\nb.js\n", "# why\na.js\n", ""].map(statusWith)).toEqual([
    [0, 0],
    [0, 0],
    [1, 0],
  ]);
});

test("says so when nothing differs", () => {
  const box = committed({ "a.js": "" });
  expect(diff(box)).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringContaining("no file"),
  });
  expect(diff(box, ["--json"]).stdout).toBe("[]\n");
});

test("takes a REF, and sees renamed, staged and untracked ignore files", () => {
  const box = committed({ "a/.prettierignore": "x.js\n", ...each(["a/x.js", "b/x.js"], "") });
  box.git(["tag", "-am", "first", "first"]);
  box.git(["mv", "a/.prettierignore", "b/.prettierignore"]);
  expect(exposed(box)).toEqual(["a/x.js"]);
  commit(box);
  box.write({ "b/new/.prettierignore": "!x.js\n", "b/new/x.js": "" });
  expect(exposed(box)).toEqual(["b/new/x.js"]);
  expect(exposed(box, ["first"])).toEqual(["a/x.js"]);
});

test("an ignore file that git ignores counts on both sides", () => {
  const box = committed({ ".husky/pre-commit": "" });
  box.write({ ".husky/_/.gitignore": "*\n", ".husky/_/h": "" });
  expect(linesOf(box)).toEqual([]);
});

test("in a subproject, judges from there, and sees that it became one", () => {
  const box = committed({
    ".prettierignore": "app/**\nother.js\n",
    "app/src/a.js": "",
    "other.js": "",
  });
  box.write({ "app/.prettierignore": "", ".prettierignore": "app/**\n" });
  expect(exposed(box, [], { cwd: "app/src" })).toEqual(["a.js"]);
  expect(exposed(box)).toEqual(["other.js"]);
});

test("follows a linked ignore file, and reads odd names and encodings", () => {
  const odd = 'é "q"\n/';
  const box = committed({
    "shared.txt": "a.js\n",
    "one/.prettierignore": { link: "../shared.txt" },
    [`${odd}.prettierignore`]: Buffer.from("\ufeffa.js\r\n", "utf16le"),
    ...each(["one/a.js", `${odd}a.js`], ""),
  });
  box.write({ "shared.txt": "", [`${odd}.prettierignore`]: "" });
  expect(exposed(box)).toEqual(["one/a.js", `${odd}a.js`]);
});

test("judges the REF by the configuration that it had", () => {
  const box = committed({
    ".gitignore": "out/\n",
    ".prettierignore": "a.js\n",
    "a.js": "",
    "out/b.js": "",
  });
  box.write({ "package.json": '{ "monoignore": { "gitignore": false } }' });
  expect(exposed(box)).toEqual(["out/b.js"]);
  box.write({ "package.json": "{}", ".monoignorerc": "tools: { prettier: { ignoreFiles: [] } }" });
  expect(exposed(box)).toEqual(["a.js"]);
});

test("asks for a look when the earlier configuration was a script", () => {
  const box = committed({ "monoignore.config.cjs": "module.exports = {};" });
  box.write({ "monoignore.config.cjs": "module.exports = { gitignore: false };" });
  expect(diff(box, ["--exit-code"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("the current one is used instead"),
  });
});

test("sees an edit inside a submodule", () => {
  const library = committed({ ".prettierignore": "a.js\n", "a.js": "" });
  const box = sandbox({ ".monoignorerc": "nestedRepositories: enter" });
  box.git(["-c", "protocol.file.allow=always", "submodule", "-q", "add", library.top, "lib"]);
  commit(box);
  box.write({ "lib/.prettierignore": "" });
  expect(exposed(box)).toEqual(["lib/a.js"]);
});

test.each([
  [["nowhere"], 'git knows no commit named "nowhere"'],
  [["--", "--output=x"], 'git knows no commit named "--output=x"'],
  [["a", "b"], "diff takes one REF"],
])("%j is an error", (args, message) => {
  expect(diff(committed({ "a.js": "" }), args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
