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

/**
 * Lists what a git command may do besides reading the local clone. By default it may do neither.
 */
export interface GitPermits {
  /** Whether git may fetch the objects that a partial clone lacks. */
  readonly fetch?: boolean;
  /** Whether git may run the filters of a checkout, such as those of Git LFS. */
  readonly filters?: boolean;
}

type Setting = readonly [key: string, value: string];

/**
 * These git commands, as monoignore uses them, read no file of the work tree and write no index.
 * They cannot start a filter or a git hook, so none needs to be turned off.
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

/**
 * Either of these environment variables keeps git from fetching. Both are set because older
 * versions know only the second.
 */
const NO_FETCH = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "" };

const DIFF_FLAGS = ["--no-ext-diff", "--no-textconv", "--ignore-submodules=dirty"];

/**
 * Finds git on PATH, but never in the working directory, where Windows would look first and a
 * repository could plant a program. Relative entries of PATH are resolved against Node's
 * executable, so that they find nothing.
 */
export function findGit(): string | undefined {
  return platform
    .executableCandidates("git", process.execPath)
    .find((file) => !platform.needsShell(file) && isFile(file));
}

/**
 * Builds the file, arguments and options for running a read-only git command at the top of a work
 * tree. Unless `permits` allows it, git will start no program that its config names. Returns
 * undefined if git is not installed.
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

/** Runs a read-only git command and waits for it. Returns undefined if git is not installed. */
export function runGit(
  place: GitPlace,
  command: GitCommand,
  input?: Buffer | string,
  permits?: GitPermits,
): GitResult | undefined {
  const git = prepareGit(place, command, permits);
  if (!git) return undefined;
  // child_process is loaded only here, because most runs start no process and should not spend time
  // loading it.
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

/**
 * Lists the settings that turn off every configured filter and git hook. Git has no single switch
 * for them, so each is turned off by name.
 */
function switchOffPrograms(place: GitPlace): Setting[] {
  const keysWithPrograms = "^(filter|hook)\\.";
  const listed = runGit(place, ["config", "-z", "--name-only", "--get-regexp", keysWithPrograms]);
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
  // GIT_INDEX_FILE is passed on only to the repository that it belongs to. In a commit hook, it
  // would be wrong for a nested repository.
  const index = GIT_INDEX_FILE && platform.resolve(workTree, GIT_INDEX_FILE);
  const isOwnIndex =
    index && directories && realPath(platform.dirname(index)) === realPath(directories.own);
  return {
    ...process.env,
    // A relative path lets `includeIf "gitdir:"` match through a link in `$PWD`, as it does when
    // the user starts git. A path that is no repository keeps git from searching for one.
    GIT_DIR: directories?.own === `${workTree}.git` ? ".git" : (directories?.own ?? "/dev/null"),
    GIT_WORK_TREE: directories && workTree,
    GIT_INDEX_FILE: isOwnIndex ? index : undefined,
    // If GIT_CONFIG were set, `git config` would read that file instead of the ones that other git
    // commands read.
    GIT_CONFIG: undefined,
    GIT_CONFIG_PARAMETERS: [GIT_CONFIG_PARAMETERS, ...parameters].filter(Boolean).join(" "),
    GIT_OPTIONAL_LOCKS: "0",
  };
}
