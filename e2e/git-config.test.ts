import fs from "node:fs";
import { each, sandbox } from "./support/sandbox";

const USE_MINE = "[core]\n\texcludesFile = ~/mine\n";
const includeIf = (condition) => ({
  "~/.gitconfig": `[includeIf "${condition}"]\n\tpath = more\n`,
  "~/more": USE_MINE,
});

test.each([
  [
    "quotes, comments and a continued line",
    { "~/.gitconfig": '[Core] EXCLUDESFILE = "~/mi"\\\nne ; why\r\n' },
    {},
    true,
  ],
  ["a byte-order mark", { "~/.gitconfig": `\ufeff${USE_MINE}` }, {}, true],
  [
    "an alias that looks like a section",
    { "~/.gitconfig": `${USE_MINE}[alias]\n\tx = "!f() { \\\n[core] excludesFile = ; }" # \\\n` },
    {},
    true,
  ],
  ["the XDG config", { "~/.config/git/config": USE_MINE }, {}, true],
  [
    "a subsection of the same name",
    { "~/.gitconfig": USE_MINE.replace("core", 'core "x"') },
    {},
    false,
  ],
  [
    "an empty value",
    { "~/.gitconfig": `${USE_MINE}\texcludesFile =\n`, "~/.config/git/ignore": "a\n" },
    {},
    false,
  ],
  ["gitdir", includeIf("gitdir:top/"), {}, true],
  ["another gitdir", includeIf("gitdir:TOP/"), {}, false],
  ["gitdir/i", includeIf("gitdir/i:TOP/.git"), {}, true],
  ["onbranch", includeIf("onbranch:topic/"), {}, true],
  ["another branch", includeIf("onbranch:topic"), {}, false],
  ["hasconfig", includeIf("hasconfig:remote.*.url:https://example.com/**"), {}, true],
  ["a worktree's config", { ".git/config.worktree": USE_MINE }, {}, true],
  ["GIT_CONFIG_GLOBAL", { "~/.gitconfig": USE_MINE }, { GIT_CONFIG_GLOBAL: "/dev/null" }, false],
  [
    "GIT_CONFIG_COUNT",
    {},
    { GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: "core.excludesFile", GIT_CONFIG_VALUE_0: "~/mine" },
    true,
  ],
  ["git -c", {}, { GIT_CONFIG_PARAMETERS: "'x.y'='it'\\''s' 'core.excludesFile'='~/mine'" }, true],
])("core.excludesFile through %s is read as git reads it", (_, files, env, applies) => {
  const box = sandbox({
    ...each(["a", "b"], ""),
    "~/mine": "a\n",
    ".git/HEAD": "ref: refs/heads/topic/one\n",
  });
  box.git(["config", "remote.origin.url", "https://example.com/a/b.git"]);
  box.git(["config", "extensions.worktreeConfig", "true"]);
  box.write(files);
  expect(box.git(["ls-files", "-o", "--exclude-standard"], { env })).toBe(
    applies ? "b\n" : "a\nb\n",
  );
  expect(box.ls([], { env })).toEqual(applies ? ["b"] : ["a", "b"]);
});

// The git that runs these tests may be too old for this setting.

test.each([
  ["~/mine", ["b"]],
  ["~/gone", ["a"]],
])("a core.excludesFile of :(optional)%s", (file, kept) => {
  const box = sandbox({
    ...each(["a", "b"], ""),
    "~/mine": "a\n",
    "~/.config/git/ignore": "b\n",
    "~/.gitconfig": `${USE_MINE}\texcludesFile = :(optional)${file}\n`,
  });
  expect(box.ls()).toEqual(kept);
});

test.each([
  ["core", "excludesFile", "mine"],
  ["include", "path", "more"],
])("%%(prefix) in %s.%s is git's own", (section, key, file) => {
  const box = sandbox({ ...each(["a", "b"], ""), "~/mine": "a\n", "~/more": USE_MINE });
  const path = `%(prefix)/${"../".repeat(20)}${box.home}/${file}`;
  box.write({ "~/.gitconfig": `[${section}]\n${key} = ${path}\n` });
  expect(box.git(["ls-files", "-o", "--exclude-standard"])).toBe("b\n");
  expect(box.ls()).toEqual(["b"]);
  expect(box.run(["ls"], { env: { PATH: "" } }).stderr).toContain("git is not on PATH");
});

test("git is needed only for an include that may hold a setting which monoignore uses", () => {
  const box = sandbox({ a: "", ...includeIf("gitdir:top/"), "~/more": "[user]\nname = me\n" });
  const env = { PATH: "", GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: "safe.directory" };
  expect(box.ls([], { env })).toEqual(["a"]);
  box.write({ "~/more": "[include]\npath = ~/inner\n", "~/inner": USE_MINE });
  expect(box.run(["ls"], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("git is not on PATH"),
  });
});

test("a config that includes itself is an error, as in git", () => {
  const box = sandbox({ "~/.gitconfig": "" });
  box.write({ "~/.gitconfig": `[include]\n${"path = .gitconfig\n".repeat(20)}` });
  expect(box.run(["ls"])).toMatchObject({ status: 2, stderr: expect.stringContaining("depth") });
});

test("the system config is the one beside the git on PATH", () => {
  const files = { "~/brew/bin/git": "", "~/brew/etc/gitconfig": USE_MINE, "~/mine": "a\n" };
  const box = sandbox({ ...each(["a", "b"], ""), ...files });
  const env = { PATH: `${box.home}/brew/bin`, GIT_CONFIG_NOSYSTEM: undefined };
  expect(box.ls([], { env })).toEqual(["b"]);
});

test("a global ignore file that is a dangling link is a missing one", () => {
  const box = sandbox({ a: "", "~/.config/git/ignore": { link: "gone" } });
  expect(box.run(["ls"])).toEqual({ status: 0, stdout: "a\n", stderr: "" });
});

test.each([
  ["NFC", "NFD"],
  ["NFD", "NFC"],
])("with core.precomposeUnicode, a rule in %s matches a name in %s", (ofRule, ofName) => {
  const names = ["é.js", "généré/a.js", "à/gen.js"].map((name) => name.normalize(ofName));
  const box = sandbox({
    ...each(names, ""),
    ".git/info/exclude": "é.js\n/à/gen.js\n".normalize(ofRule),
    ".monoignore": "généré/\n.monoignore\n".normalize(ofRule),
  });
  expect(box.ls(["--tool", "prettier"])).toHaveLength(3);
  box.git(["config", "core.precomposeUnicode", "true"]);
  expect(box.ls(["--tool", "prettier", ".", ...names])).toEqual([]);
  const explained = JSON.parse(
    box.run(["explain", "--json", "--tool", "prettier", ...names]).stdout,
  );
  expect(explained.map(({ trace }) => trace[0].effect)).toEqual(Array(3).fill("decided"));
});

test("comparing the work tree runs no filter, hook or other program that the config names", () => {
  const box = sandbox({
    ...each(["a", "b"], "1\n"),
    ".git/info/attributes": "* filter=it's diff=x\n",
  });
  box.git(["add", "."]);
  box.git(["commit", "-qm", "start"]);
  const trap = `${box.top}/.git/hooks/post-index-change`;
  box.write({ [trap]: '#!/bin/sh\n: > "$HOME/sprung"\n', a: "2\n" });
  fs.chmodSync(trap, 0o755);
  fs.utimesSync(`${box.top}/b`, 1, 1);
  for (const key of ["filter.it's.clean", "core.fsmonitor", "diff.external", "diff.x.textconv"])
    box.git(["config", key, trap]);
  box.git(["config", "filter.it's.required", "true"]);

  expect(box.ls(["--since", "HEAD"])).toEqual(["a"]);
  expect(fs.existsSync(`${box.home}/sprung`)).toBe(false);
  box.git(["status"]);
  expect(fs.existsSync(`${box.home}/sprung`)).toBe(true);
});
