// A commit hook such as lint-staged appends the names of files to the command that it is given.

import { mustSkip } from "@monoignore/adapter";
import {
  bytesToName,
  isDirectory,
  lstat,
  MonoignoreError,
  NO_FOLLOW,
  platform,
  quoteForShell,
  runGit,
  tryStat,
  type Invocation,
} from "@monoignore/core";

const USE_APPENDED = "In a commit hook, use: monoignore exec --appended -- COMMAND --";

/**
 * Splits the command of `exec --appended` at its last `--`, into the command's own arguments and
 * the file names that a commit hook appended.
 */
export function splitAtLastDashes(words: readonly string[], paths: readonly string[]) {
  const at = words.lastIndexOf("--");
  if (at < 0 || paths.length > 0)
    throw new MonoignoreError(
      `--appended takes no PATH, and needs a second -- after the command. ${USE_APPENDED}`,
    );
  const names = words.slice(at + 1);
  const missing = names.find((name) => !lstat(name));
  if (missing !== undefined) throw new MonoignoreError(`no such file: ${missing}`);
  return { own: words.slice(0, at), names };
}

/**
 * Throws if the names at the end of a command include a staged, ignored file that exec would take
 * if it were kept. If a commit hook appended that name, the command would rewrite an ignored file.
 * But if it is the command's own argument, taking it out would move a source file into its place.
 */
export function refuseAppendedIgnored(
  invocation: Invocation,
  words: readonly string[],
  isCovered: (path: string) => boolean,
): void {
  const suspects = words
    .slice(words.findLastIndex((word) => !tryStat(word, NO_FOLLOW)) + 1)
    .filter((word) => !isDirectory(word) && mustSkip(invocation, word))
    .map((word) => invocation.locate(word).absolute)
    .filter(isCovered);
  const staged = suspects.length > 0 ? listStagedPaths(invocation) : undefined;
  const found = suspects.find((path) => staged?.has(path));
  if (found === undefined) return;
  const name = platform.relative(invocation.cwd, found);
  throw new MonoignoreError(
    `${name} is staged and ignored. It may be a file that a commit hook appended, or the command's own argument, so nothing was run. If it is the command's own, add ${quoteForShell(`!${name}`)} to exec's paths. ${USE_APPENDED}`,
  );
}

/** The absolute paths of the files that the next commit adds or edits. */
function listStagedPaths({ home }: Invocation): Set<string> {
  const { repository } = home.tree.top;
  const flags = ["--cached", "--name-only", "-z", "--no-renames", "--diff-filter=d"];
  const result = repository.directories && runGit(repository, ["diff", ...flags]);
  if (result?.status) throw new MonoignoreError(`cannot list the staged files: ${result.stderr}`);
  const names = result ? bytesToName(result.stdout).split("\0").slice(0, -1) : [];
  return new Set(names.map((name) => repository.workTree + name));
}
