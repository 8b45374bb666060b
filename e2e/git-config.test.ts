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
