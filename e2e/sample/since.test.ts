import fs from "node:fs";
import { commit, committed } from "../support/history";
import { each, PRETTY, sandbox, UGLY } from "../support/sandbox";

const since = (box, ref = "HEAD", args = [], options = {}) =>
  box.ls(["--since", ref, "--tool", "prettier", ...args], options);

test("takes committed, staged, unstaged and untracked changes since the merge base", () => {
  const box = committed(
    each(["a.js", "b.js", "c.js", "same.js", "theirs.js", "gone.js", "old.js", "back.js"], "1"),
  );
  box.git(["checkout", "-qb", "topic"]);
  box.git(["checkout", "-q", "main"]);
  box.write({ "theirs.js": "2" });
  commit(box);
  box.git(["checkout", "-q", "topic"]);
  box.write({ "a.js": "2", "back.js": "2" });
  box.git(["rm", "-q", "gone.js"]);
  box.git(["mv", "old.js", "renamed.js"]);
  commit(box);
  box.write({ "b.js": "2" });
  box.git(["add", "b.js"]);
  box.write({ "c.js": "2", "back.js": "1", "new/deep/d.js": "", "e.js": "" });

  expect(since(box, "main")).toEqual([
    "a.js",
    "b.js",
    "c.js",
    "e.js",
    "new/deep/d.js",
    "renamed.js",
  ]);
  expect(since(box, "main", ["new", "*.js", "![abc].js"])).toEqual([
    "new/deep/d.js",
    "e.js",
    "renamed.js",
  ]);
  expect(box.ls(["--staged"])).toEqual(["b.js"]);
});

test("leaves protected files out, and takes what git ignores but the tool keeps", () => {
  const box = committed({
    ".gitignore": "out/\ngen/\n*.tmp.js\n",
    ".prettierignore": "vendor/\n!gen/\n",
    "vendor/a.js": "",
    "src/.monoignore": "!b.tmp.js\n",
  });
  box.write(
    each(
      ["vendor/a.js", "vendor/b.js", "out/a.js", "gen/a.js", "src/a.tmp.js", "src/b.tmp.js"],
      "1",
    ),
  );
  expect(since(box)).toEqual(["gen/a.js", "src/b.tmp.js"]);
  expect(since(box, "HEAD", ["--no-gitignore"])).toEqual([
    "gen/a.js",
    "out/a.js",
    "src/a.tmp.js",
    "src/b.tmp.js",
  ]);
});

test("takes the files that an ignore edit newly keeps, and says so", () => {
  const box = committed({
    "web/.prettierignore": "vendor/\nb.js\n",
    ...each(["web/vendor/a.js", "web/b.js", "web/c.js"], ""),
  });
  box.write({ "web/.prettierignore": "b.js\n" });
  expect(box.run(["--since=HEAD", "ls", "--tool", "prettier"])).toEqual({
    status: 0,
    stdout: "web/.prettierignore\nweb/vendor/a.js\n",
    stderr:
      "monoignore: widened to 1 file, because the rules in web/.prettierignore changed. --no-widen takes only the changed files\n",
  });
});

test("a file that was only touched is no change, and the index stays as it is", () => {
  const box = committed({ "a.js": "1", "b.js": "1", link: { link: "a.js" } });
  for (const name of ["a.js", "link"]) fs.lutimesSync(`${box.top}/${name}`, 1, 1);
  box.write({ "b.js": "2" });
  box.git(["add", "b.js"]);
  for (const flags of [["--since", "HEAD"], ["--staged"]]) {
    const result = box.watch([".git/index"], () => box.run([...flags, "ls"]));
    expect(result).toMatchObject({ stdout: "b.js\n", changed: [] });
  }
});

test("sees what git's own diff misses", () => {
  const box = committed(each(["assumed.js", "skipped.js", "quiet.js", "was-file"], "1"));
  box.git(["update-index", "--assume-unchanged", "assumed.js", "quiet.js"]);
  box.git(["update-index", "--skip-worktree", "skipped.js"]);
  fs.rmSync(`${box.top}/was-file`);
  box.write(each(["assumed.js", "skipped.js", "was-file/a.js"], "2"));
  expect(since(box)).toEqual(["assumed.js", "skipped.js", "was-file/a.js"]);
});

test("takes a link whose target changed, since a check reads through it", () => {
  const box = committed({
    "a.js": "",
    "b.js": "",
    "web/a.js": { link: "../a.js" },
    "web/b.js": { link: "../b.js" },
    "web/dangling.js": { link: "../new/c.js" },
  });
  box.write({ "a.js": "1", new: null });
  expect(since(box)).toEqual(["a.js", "web/a.js"]);
  expect(since(box, "HEAD", [], { cwd: "web" })).toEqual(["a.js"]);
});

test("odd names work", () => {
  const names = ["-x.js", "[a].js", "a b.js", 'q"\\.js', "tab\t\n/x.js", "é/ü.js"];
  const box = committed({ ...each(names, "1"), "a.js": "" });
  const raw = Buffer.from(`${box.top}/\xff.js`, "latin1");
  box.write(each(names, "2"));
  expect(since(box)).toEqual(names);
  box.git(["add", "-A"]);
  expect(box.ls(["--staged"])).toEqual(names);
  fs.writeFileSync(raw, "");
  expect(box.run(["--since", "HEAD", "ls", "-z"], { encoding: "latin1" }).stdout).toContain(
    "\xff.js\0",
  );
});

test("from a subproject, judges from there and also reaches targets beside it", () => {
  const box = committed({
    ".prettierignore": "app/**\n",
    "app/.prettierignore": "",
    ...each(["app/a.js", "app/b.js", "lib/a.js", "lib/b.js"], ""),
  });
  box.write(each(["app/a.js", "app/new.js", "lib/a.js"], "1"));
  expect(since(box)).toEqual(["lib/a.js"]);
  expect(since(box, "HEAD", [], { cwd: "app" })).toEqual(["a.js", "new.js"]);
  expect(since(box, "HEAD", ["../lib"], { cwd: "app" })).toEqual(["../lib/a.js"]);
});

test("looks into submodules, and takes a new repository whole", () => {
  const library = committed(each(["a.js", "b.js", "c.js"], ""));
  const box = sandbox({ ".monoignorerc": "nestedRepositories: enter" });
  const add = (name) =>
    box.git(["-c", "protocol.file.allow=always", "submodule", "-q", "add", library.top, name]);
  add("lib");
  commit(box);
  expect(since(box)).toEqual([]);
  box.write({ "lib/a.js": "1" });
  commit(box, { cwd: "lib" });
  box.write({ "lib/b.js": "1", "lib/d.js": "" });
  expect(since(box)).toEqual(["lib/a.js", "lib/b.js", "lib/d.js"]);
  expect(since(box, "HEAD", ["--no-widen"])).toEqual(["lib/a.js", "lib/b.js", "lib/d.js"]);
  add("other");
  expect(since(box, "HEAD", ["other"])).toEqual(["other/a.js", "other/b.js", "other/c.js"]);
});

test("--staged works before the first commit, and in the hook of git commit -a", () => {
  const box = sandbox({ "web/a.js": "", "web/b.js": "" });
  box.git(["add", "web/a.js"]);
  expect(box.ls(["--staged"])).toEqual(["web/a.js"]);
  commit(box);
  box.write({
    ".git/hooks/pre-commit": '#!/bin/sh\ncd web && monoignore --staged ls > "$HOME/seen"\n',
    "web/b.js": "1",
  });
  fs.chmodSync(`${box.top}/.git/hooks/pre-commit`, 0o755);
  box.git(["commit", "-qam", "all"]);
  expect(box.read("~/seen")).toBe("b.js\n");
});

test("exec is given the selected files, and is not started without any", () => {
  const box = committed({ "a.js": PRETTY, "b.js": PRETTY });
  const exec = () =>
    box.run(["exec", "--since", "HEAD", "--tool", "prettier", "--", "echo", "got"]);
  expect(exec()).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringContaining("nothing to do"),
  });
  box.write({ "b.js": UGLY });
  expect(exec()).toMatchObject({ status: 0, stdout: "got b.js\n" });
});

describe("in a partial clone", () => {
  function clone(filter) {
    const origin = committed({ ".prettierignore": "a.js\n", "a.js": "", "b.js": "" });
    origin.write({ ".prettierignore": "# none\n" });
    commit(origin);
    origin.git(["config", "uploadpack.allowFilter", "true"]);
    const box = sandbox({}, { repository: false });
    box.git(["clone", "-q", `--filter=${filter}`, `file://${origin.top}`, "."]);
    return box;
  }

  test.each(["blob:none", "tree:0"])("git fetches what %s left out", (filter) => {
    expect(since(clone(filter), "HEAD~")).toEqual([".prettierignore", "a.js"]);
    expect(since(clone(filter), "HEAD~", ["--no-widen"])).toEqual([".prettierignore"]);
    expect(clone(filter).run(["diff", "--exit-code", "HEAD~"]).status).toBe(1);
  });

  test("with its remote gone, --since makes a full run, and diff an error", () => {
    const box = clone("blob:none");
    box.git(["remote", "set-url", "origin", `${box.scratch}/gone`]);
    expect(since(box, "HEAD~")).toEqual([".prettierignore", "a.js", "b.js"]);
    expect(box.run(["diff", "HEAD~"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("cannot fetch"),
    });
  });
});

test("converted line ends are no change, but others are", () => {
  const files = {
    "a.js": "1\n",
    "é b.js": "1\n",
    "monoignore.config.cjs": "module.exports = {};\n",
  };
  const box = sandbox({}, { repository: false });
  box.git(["clone", "-q", "-c", "core.autocrlf=true", committed(files).top, "."]);
  for (const name of Object.keys(files)) fs.utimesSync(`${box.top}/${name}`, 1, 1);
  expect([since(box), since(box, "HEAD", ["--no-widen"])]).toEqual([[], []]);
  expect(box.run(["diff", "--exit-code"]).status).toBe(0);
  box.git(["config", "core.autocrlf", "false"]);
  expect(since(box, "HEAD", ["--no-widen", "*.js"])).toEqual(["a.js", "é b.js"]);
});

test("--no-widen takes what git calls changed, and nothing else", () => {
  const box = committed({
    ".gitignore": "gen/\n",
    ".prettierignore": "old.js\n!gen/\n",
    ...each(["a.js", "old.js", "same.js"], ""),
    "link.js": { link: "a.js" },
  });
  box.write({
    ...each(["a.js", ".prettierrc", "new/b.js", "gen/c.js"], "1"),
    ".prettierignore": "!gen/\n",
  });
  expect(box.run(["--since", "HEAD", "--no-widen", "ls", "--tool", "prettier"])).toEqual({
    status: 0,
    stdout: ".prettierignore\n.prettierrc\na.js\nnew/b.js\n",
    stderr: "",
  });
});

test("a base of zeros selects everything, and says so", () => {
  const box = committed({ "a.js": "" });
  const stderr = expect.stringContaining("all zeros");
  for (const flags of [[], ["--no-widen"]])
    expect(box.run(["--since", "0".repeat(40), ...flags, "ls"])).toEqual({
      status: 0,
      stdout: "a.js\n",
      stderr,
    });
  expect(box.run(["diff", "--exit-code", "--json", "0".repeat(40)])).toEqual({
    status: 0,
    stdout: "[]\n",
    stderr,
  });
});

describe("an error, never an empty success", () => {
  const expectError = (result, message) =>
    expect(result).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });

  test.each([
    [["--since", "nowhere", "prettier", "--check", "."], 'no commit named "nowhere"'],
    [["--since", "origin/next", "ls"], "git fetch origin next:refs/remotes/origin/next"],
    [["--since", "", "ls"], 'no commit named ""'],
    [["--since", "--all", "ls"], 'no commit named "--all"'],
    [["--since", "@{upstream}", "ls"], "no commit named"],
    [["--since", "HEAD:a.js", "ls"], "no commit named"],
    [["--since"], "--since needs a REF"],
    [["--since", "HEAD", "--staged", "ls"], "cannot be combined"],
    [["--staged", "ls", "--ignored"], "do not go with --ignored"],
    [["--staged", "ls", "missing.js"], "no such file"],
    [["--no-widen", "ls"], "goes with --since"],
    [["--since", "HEAD", "prettier", "--no-widen"], "goes before the tool"],
    [["--staged", "doctor"], "--staged works with a formatter"],
  ])("%j", (args, message) => expectError(committed({ "a.js": "" }).run(args), message));

  test("with no git, no repository or no commit", () => {
    expectError(committed({}).run(["--staged", "ls"], { env: { PATH: "" } }), "Install git");
    expectError(sandbox({}, { repository: false }).run(["--staged", "ls"]), "no git repository");
    expectError(sandbox().run(["--since", "HEAD", "ls"]), "no commit to compare with");
  });

  test("in a shallow clone with no merge base, until the advice is followed", () => {
    const origin = committed({ "a.js": "" });
    origin.git(["checkout", "-qb", "topic"]);
    origin.write({ "b.js": "" });
    commit(origin);
    const box = sandbox({}, { repository: false });
    box.git(["clone", "-q", "--depth=1", "--no-single-branch", `file://${origin.top}`, "."]);
    expectError(box.run(["--since", "origin/main", "ls"]), "git fetch --unshallow");
    box.git(["fetch", "-q", "--unshallow"]);
    expect(since(box, "origin/main")).toEqual(["b.js"]);
  });
});
