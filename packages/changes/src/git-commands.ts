import {
  causeOf,
  MonoignoreError,
  prepareGit,
  runGit,
  type GitCommand,
  type GitPermits,
  type GitPlace,
  type GitResult,
  type Invocation,
  type Repository,
} from "@monoignore/core";

/**
 * Git may fetch while it compares commits, because a partial clone has the earlier files only on
 * its remote.
 */
const MAY_FETCH = { fetch: true };

export function repositoryOf({ home, cwd }: Invocation): Repository {
  const { repository } = home.tree.top;
  if (repository.directories) return repository;
  throw new MonoignoreError(
    `${cwd} is in no git repository, so there is nothing to compare it with. Run this in a clone.`,
  );
}

export function runGitOrFail(
  place: GitPlace,
  command: GitCommand,
  input?: Buffer | string,
  permits: GitPermits = MAY_FETCH,
): GitResult {
  return runGit(place, command, input, permits) ?? failForLackOfGit();
}

/**
 * Resolves to a git command's output. It does not block, so several commands can run at once while
 * the formatter loads.
 */
export function readGitOutput(place: GitPlace, command: GitCommand): Promise<Buffer> {
  const { file, args, options } = prepareGit(place, command, MAY_FETCH) ?? failForLackOfGit();
  const { execFile } = process.getBuiltinModule("node:child_process");
  return new Promise((resolve, reject) =>
    execFile(
      file,
      args,
      { ...options, encoding: "buffer", maxBuffer: Infinity },
      (error, out, err) =>
        error
          ? reject(gitFailure(command[0], err.toString().trim() || causeOf(error)))
          : resolve(out),
    ),
  );
}

export function gitFailure(command: string, complaint: string): MonoignoreError {
  return new MonoignoreError(`git ${command} failed: ${complaint.replace(/\s*\n\s*/g, " ")}`);
}

function failForLackOfGit(): never {
  throw new MonoignoreError("git is needed to find changes, but is not on PATH. Install git.");
}

const FETCH_HISTORY =
  "This clone is shallow. Run: git fetch --unshallow (with actions/checkout, set fetch-depth: 0)";

/**
 * Whether `ref` is all zeros, which CI systems give as the previous commit on the first push of a
 * branch.
 */
export const isZeroBase = (ref: string) => /^(0{40}|0{64})$/.test(ref);

/**
 * Finds the commit that `ref` names, if there is one. The name is passed on standard input, so that
 * git cannot take it for a flag.
 */
export function tryCommit(place: GitPlace, ref: string): string | undefined {
  const ask = (name: string) => {
    const result = runGitOrFail(place, ["cat-file", "--batch-check"], `${name}\n`);
    // Git exits with an error for some names that only fail to resolve, such as `@{upstream}` on a
    // branch that has no upstream. Those count as not found.
    if (result.status !== 0 && !/[@:]/.test(name)) throw gitFailure("cat-file", result.stderr);
    return /^([0-9a-f]+) (commit|tag) \d+\n$/.exec(result.stdout.toString()) ?? [];
  };
  const [, id, type] = /[\n\0]/.test(ref) ? [] : ask(ref);
  return type === "tag" ? ask(`${id}^{commit}`)[1] : id;
}

export function findCommit(place: GitPlace, ref: string): string {
  const commit = tryCommit(place, ref);
  if (commit) return commit;
  if (ref === "HEAD")
    throw new MonoignoreError("this branch has no commit to compare with yet. Make one first.");

  const [, remote, branch] = /^(origin|upstream)\/([\w./-]+)$/.exec(ref) ?? [];
  const advice = remote
    ? `Check its spelling, or run: git fetch ${remote} ${branch}:refs/remotes/${ref}`
    : "Check its spelling, or fetch it";
  const depth = isShallow(place) ? `. ${FETCH_HISTORY}` : "";
  throw new MonoignoreError(`git knows no commit named "${ref}". ${advice}${depth}`);
}

export function findMergeBase(place: GitPlace, ref: string): string {
  const commit = findCommit(place, ref);
  if (ref === "HEAD") return commit;
  const result = runGitOrFail(place, ["merge-base", commit, findCommit(place, "HEAD")]);
  if (result.status === 0) return result.stdout.toString().trim();
  if (result.status !== 1) throw gitFailure("merge-base", result.stderr);

  const advice = isShallow(place) ? FETCH_HISTORY : "Name a branch that this one started from.";
  throw new MonoignoreError(`${ref} and HEAD have no merge base. ${advice}`);
}

function isShallow(place: GitPlace): boolean {
  return runGitOrFail(place, ["rev-parse", "--is-shallow-repository"]).stdout.includes("true");
}
