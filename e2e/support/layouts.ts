import fs from "node:fs";
import fc from "fast-check";
import { pattern, tree } from "test-support/random";
import { sandbox } from "./sandbox";

export const CONDITIONS = [
  "gitdir:top/",
  "gitdir:TOP/",
  "gitdir/i:TOP/",
  "gitdir:~/link/",
  "gitdir:**/worktrees/*",
  "gitdir:top/.git",
  "gitdir:./",
  "gitdir:",
  "onbranch:topic/",
  "onbranch:topic",
  "onbranch:*",
  "hasconfig:remote.*.url:https://example.com/**",
  "hasconfig:remote.*.url:https://example.com/*",
  "unknown:x",
];

/** `~/.config/git` is a link to `~/dotfiles/git`, so `..` there is not what it seems. */
const CONFIG_FILES = ["~/.gitconfig", "~/.config/git/config", "~/dotfiles/git/b", "~/dotfiles/c"];
/** Each file includes only later ones. */
const INCLUDES = [
  ["dotfiles/git/b", "~/.config/git/b", ".config/git/../c", "gone"],
  ["b", "../c", "~/dotfiles/c"],
  ["../c", "./gone"],
  ["gone"],
];
const EXCLUDE_FILES = ["~/one", "~/.config/git/../two", "~/.config/git/ignore", "~/dangling", ""];

const configText = (includes) =>
  fc
    .array(
      fc.oneof(
        fc.constantFrom(...EXCLUDE_FILES).map((file) => `[core]\nexcludesFile = "${file}"\n`),
        fc.constantFrom(...includes).map((path) => `[include]\npath = ${path}\n`),
        fc
          .tuple(fc.constantFrom(...CONDITIONS), fc.constantFrom(...includes))
          .map(([condition, path]) => `[includeIf "${condition}"]\npath = ${path}\n`),
      ),
      { maxLength: 3 },
    )
    .map((parts) => parts.join(""));

const rules = fc.array(pattern, { minLength: 2, maxLength: 4 }).map((all) => `${all.join("\n")}\n`);

/** Each leaves only the first of the tree's folders in the work tree, or hides ignore files. */
const SPARSE = {
  full: () => [],
  cone: (folder) => [["sparse-checkout", "set", "--cone", "--skip-checks", folder]],
  "sparse index": (folder) => [
    ["sparse-checkout", "set", "--cone", "--sparse-index", "--skip-checks", folder],
  ],
  patterns: () => [["sparse-checkout", "set", "--no-cone", "*.js"]],
  "split index": () => [
    ["config", "splitIndex.maxPercentChange", "100"],
    ["update-index", "--split-index"],
    ["sparse-checkout", "set", "--no-cone", "*.js"],
  ],
  "index version 4": () => [
    ["update-index", "--index-version", "4"],
    ["sparse-checkout", "set", "--no-cone", "*.js"],
  ],
};

/** What may stand at `.git` in a folder, which the outer repository may or may not track. */
const NESTED = {
  repository: (box, path) => box.git(["init", "-q", path]),
  submodule(box, path, options) {
    box.git(["init", "-q", `--separate-git-dir=${fs.mkdtempSync(`${box.temp}/module-`)}`, path]);
    const own = ["--literal-pathspecs", "rm", "-rqf", "--cached", "--sparse", "--ignore-unmatch"];
    box.git([...own, "--", path], options);
    const link = `160000,${"1".repeat(40)},${path.slice(options.cwd.length + 1)}`;
    box.git(["update-index", "--add", "--cacheinfo", link], options);
  },
  worktree(box, path, options) {
    const other = fs.mkdtempSync(`${box.temp}/worktree-`);
    box.git(["worktree", "add", "-q", "--detach", "--no-checkout", other], options);
    fs.renameSync(`${other}/.git`, `${path}/.git`);
  },
  "empty folder": (box, path) => box.write({ [`${path}/.git`]: null }),
  "folder with a bad HEAD": (box, path) =>
    box.write({
      [`${path}/.git/HEAD`]: "x",
      [`${path}/.git/objects`]: null,
      [`${path}/.git/refs`]: null,
    }),
  "dangling link": (box, path) => box.write({ [`${path}/.git`]: { link: "gone" } }),
};

/** Each returns the work tree to test in, and the environment that leads git to it. */
export const PLACES = {
  plain: (box) => ({ cwd: box.top }),
  "through a link": (box) => ({ cwd: box.top, env: { PWD: `${box.home}/link` } }),
  worktree(box) {
    box.git(["worktree", "add", "-q", "-b", "other", "../linked"]);
    return { cwd: `${box.scratch}/linked` };
  },
  environment(box) {
    fs.renameSync(`${box.top}/.git`, `${box.home}/store`);
    return { cwd: box.top, env: { GIT_DIR: `${box.home}/store`, GIT_WORK_TREE: box.top } };
  },
  "core.worktree"(box) {
    box.git(["config", "core.worktree", "../top"]);
    fs.renameSync(`${box.top}/.git`, `${box.scratch}/.git`);
    return { cwd: box.top };
  },
};

const keyOf = (table) => fc.constantFrom(...Object.keys(table));

export const layout = fc.record({
  tree: tree([".gitignore"]),
  place: keyOf(PLACES),
  sparse: keyOf(SPARSE),
  nested: fc.array(keyOf(NESTED), { maxLength: 3 }),
  configs: fc.tuple(...INCLUDES.map(configText)),
  excludes: fc.tuple(rules, rules, rules, rules),
  pick: fc.nat(),
});

export function buildLayout({
  tree: { files, folders },
  place,
  sparse,
  nested,
  configs,
  excludes,
  pick,
}) {
  const box = sandbox({
    ...files,
    ".git/HEAD": "ref: refs/heads/topic/one\n",
    ".git/info/exclude": excludes[0],
    "~/dotfiles/git/ignore": excludes[1],
    "~/one": excludes[2],
    "~/dotfiles/two": excludes[3],
    "~/.config/git": { link: "../dotfiles/git" },
    "~/dangling": { link: "gone" },
    "~/link": { link: "../top" },
  });
  fs.appendFileSync(`${box.top}/.git/config`, '[remote "o"]\nurl = https://example.com/a/b\n');
  const sources = Object.keys(files).filter((name) => !name.endsWith(".gitignore"));
  const untracked = sources.filter((_, index) => (index + pick) % 3 !== 0);
  const tracked = Object.keys(files).filter((name) => !untracked.includes(name));
  box.git(["--literal-pathspecs", "add", "-f", "--", ...tracked]);
  box.git(["commit", "-qm", "start"]);
  for (const name of untracked) fs.rmSync(`${box.top}/${name}`);

  const options = PLACES[place](box);
  for (const command of SPARSE[sparse](folders[0] ?? "a")) box.git(command, options);
  box.write(Object.fromEntries(untracked.map((name) => [`${options.cwd}/${name}`, ""])));

  const outermost = folders.filter((folder) => !folder.slice(0, -1).includes("/"));
  nested.slice(0, outermost.length).forEach((kind, index) => {
    const below = folders.filter((folder) => folder.startsWith(outermost[index]));
    const path = `${options.cwd}/${below[pick % below.length].slice(0, -1)}`;
    box.write({ [path]: null });
    NESTED[kind](box, path, options);
  });
  box.write(Object.fromEntries(CONFIG_FILES.map((file, index) => [file, configs[index]])));
  return { box, options };
}
