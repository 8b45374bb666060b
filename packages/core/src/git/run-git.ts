import { causeOf, MonoignoreError } from "../errors";
import { isFile, realPath } from "../files";
import { platform } from "../platform";
import type { GitPlace } from "./git-directories";

export interface GitResult {
  readonly status: number;
  readonly stdout: Buffer;
  readonly stderr: string;
}

export type GitCommand = readonly [command: string, ...args: string[]];

/** What git may do beyond reading the clone. A verdict allows neither. */
export interface GitPermits {
  /** Fetch the objects that a partial clone lacks. */
  readonly fetch?: boolean;
  /** Run the filters that a checkout runs, such as those of Git LFS. */
  readonly filters?: boolean;
}

type Setting = readonly [key: string, value: string];

/**
 * As used here, these read no file of the work tree and write no index, so they start no filter or
 * git hook.
 */
const INERT_COMMANDS = [
  "cat-file",
  "config",
  "ls-files",
  "ls-tree",
  "merge-base",
  "rev-parse",
  "symbolic-ref",
];

/** Both keep git from fetching. An older git knows only the second. */
const NO_FETCH = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "" };

const DIFF_FLAGS = ["--no-ext-diff", "--no-textconv", "--ignore-submodules=dirty"];

/**
 * Finds git on PATH, and never in the repository, where Windows would look first. Relative entries
 * of PATH are resolved against Node's own file, so that they find nothing.
 */
export function findGit(): string | undefined {
  return platform
    .executableCandidates("git", process.execPath)
    .find((file) => !platform.needsShell(file) && isFile(file));
}

/**
 * How to start a reading command of the real git at the top of a work tree, so that it starts no
 * program that a config names, unless it is permitted to. Undefined if git is not installed.
 */
export function prepareGit(
  place: GitPlace,
  [command, ...args]: GitCommand,
  permits: GitPermits = {},
) {
  const git = findGit();
  if (!git) return undefined;

  const settings: Setting[] = [
    ["core.fsmonitor", ""],
    ["core.hooksPath", "/dev/null"],
    ...(INERT_COMMANDS.includes(command) || permits.filters ? [] : switchOffPrograms(place)),
  ];
  const env = { ...environmentFor(place, settings), ...(permits.fetch ? {} : NO_FETCH) };
  return {
    file: git,
    args: ["--no-pager", command, ...(command.startsWith("diff") ? DIFF_FLAGS : []), ...args],
    options: { cwd: place.workTree, env, windowsHide: true },
  };
}

/** Runs what `prepareGit` prepares, and waits for it. */
export function runGit(
  place: GitPlace,
  command: GitCommand,
  input?: Buffer | string,
  permits?: GitPermits,
): GitResult | undefined {
  const git = prepareGit(place, command, permits);
  if (!git) return undefined;
  // Most runs start no process, and should not pay for loading this.
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { error, status, stdout, stderr } = spawnSync(git.file, git.args, {
    ...git.options,
    input,
    maxBuffer: Infinity,
  });
  if (status === null)
    throw new MonoignoreError(
      `cannot run ${git.file}: ${error ? causeOf(error) : "it was killed"}`,
    );
  return { status, stdout, stderr: stderr.toString().trim() };
}

/** Filters and configured hooks have no common switch, so each is turned off by name. */
function switchOffPrograms(place: GitPlace): Setting[] {
  const listed = runGit(place, [
    "config",
    "-z",
    "--name-only",
    "--get-regexp",
    "^(filter|hook)\\.",
  ]);
  const keys = listed?.stdout.toString().split("\0") ?? [];
  return keys.flatMap((key): Setting[] => {
    if (/^filter\..*\.(clean|smudge|process|required)$/s.test(key)) return [[key, ""]];
    return /^hook\..*\.command$/s.test(key) ? [[key.replace(/command$/, "enabled"), "false"]] : [];
  });
}

function environmentFor({ workTree, directories }: GitPlace, settings: readonly Setting[]) {
  const { GIT_CONFIG_PARAMETERS, GIT_INDEX_FILE } = process.env;
  const quote = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;
  const parameters = settings.map((setting) => setting.map(quote).join("="));
  // A commit hook's index belongs to the repository that is committing, not to one nested in it.
  const index = GIT_INDEX_FILE && platform.resolve(workTree, GIT_INDEX_FILE);
  const isOwnIndex =
    index && directories && realPath(platform.dirname(index)) === realPath(directories.own);
  return {
    ...process.env,
    GIT_DIR: directories?.own,
    GIT_WORK_TREE: directories && workTree,
    GIT_INDEX_FILE: isOwnIndex ? index : undefined,
    // `git config` alone would read this file in place of the real ones.
    GIT_CONFIG: undefined,
    GIT_CONFIG_PARAMETERS: [GIT_CONFIG_PARAMETERS, ...parameters].filter(Boolean).join(" "),
    GIT_OPTIONAL_LOCKS: "0",
  };
}
