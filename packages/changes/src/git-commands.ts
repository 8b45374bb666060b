import { MonoignoreError, type GitPlace } from "@monoignore/core";
import { gitFailure, runGitOrFail } from "./git/run";

const FETCH_HISTORY =
  "This clone is shallow. Run: git fetch --unshallow (with actions/checkout, set fetch-depth: 0)";

/** Whether this is the id that CI gives as the commit before the first push of a branch. */
export const isZeroBase = (ref: string) => /^(0{40}|0{64})$/.test(ref);

/** The commit that `ref` names, or undefined. It goes by standard input, where it is no flag. */
export function tryCommit(place: GitPlace, ref: string): string | undefined {
  const ask = (name: string) => {
    const result = runGitOrFail(place, ["cat-file", "--batch-check"], `${name}\n`);
    // Git gives up on some names, such as the upstream of a branch that has none.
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
