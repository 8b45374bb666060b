// A commit hook such as lint-staged appends the names of files to the command that it is given.

import { findIgnoredOriginal, isNamedLikeHookCopy, mustSkip } from "@monoignore/adapter";
import {
  createTargetFilter,
  decodeName,
  isDirectory,
  lstat,
  MonoignoreError,
  NO_FOLLOW,
  platform,
  runGit,
  tryStat,
  withSlash,
  type Invocation,
} from "@monoignore/core";
import { openInvocation, type ToolFlags } from "./options";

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

/** A word of the command that names an existing file or folder. */
interface NamedFile {
  readonly word: string;
  /** The absolute path. For a commit hook's temporary copy, this is the path of the original. */
  readonly path: string;
  readonly isIgnored: boolean;
}

/**
 * Without `--appended`, the command is passed on as typed, except for the ignored files that a
 * commit hook has appended. If one of the command's own arguments were taken out, a source file
 * would move into its place and could be overwritten, so any doubt ends the run.
 *
 * Returns the command's arguments, and the absolute paths of the appended files that stay in them.
 */
export function dropAppendedIgnored(
  invocation: Invocation,
  words: readonly string[],
  targets: readonly string[],
  isHandled: (path: string) => boolean,
): { own: readonly string[]; kept: readonly string[] } {
  const trailing = words
    .slice(words.findLastIndex((word) => !tryStat(word, NO_FOLLOW)) + 1)
    .map((word) => readNamedFile(invocation, word));
  if (trailing.length === 0) return { own: words, kept: [] };

  const isWithinTargets = createTargetFilter(invocation, targets);
  const isTaken = (path: string) => isWithinTargets(path) && isHandled(path);
  const staged = listStagedPaths(invocation);
  const list = findStagedList(trailing, staged);
  const own = words.slice(0, words.length - list.length);
  const dropped = list.filter((file) => file.isIgnored && isTaken(file.path));
  const kept = list.filter((file) => !dropped.includes(file));
  const isAppended = isFromHook(list, own.at(-1), [...staged].filter(isTaken));

  if (dropped[0] && !isAppended)
    throw new MonoignoreError(
      `${dropped[0].word} is staged and ignored. It may be a file that a commit hook appended, or the command's own argument, so nothing was run. If it is the command's own, leave it out of exec's paths with "!${platform.relative(invocation.cwd, dropped[0].path)}". ${USE_APPENDED}`,
    );
  for (const file of trailing) {
    if (dropped.includes(file)) invocation.warn(`skipped ${file.word}: it is ignored`);
    else if (file.isIgnored && (kept.includes(file) || isTaken(file.path)))
      invocation.warn(`${file.word} is ignored, but is passed on as part of the command`);
  }
  return {
    own: [...own, ...kept.map(({ word }) => word)],
    kept: isAppended ? kept.map(({ path }) => path) : [],
  };
}

function readNamedFile(invocation: Invocation, word: string): NamedFile {
  const original = findIgnoredOriginal(invocation, word);
  return {
    word,
    path: invocation.locate(original ?? word).absolute,
    isIgnored: mustSkip(invocation, isDirectory(word) ? withSlash(word) : (original ?? word)),
  };
}

/** The absolute paths of the files that the next commit adds or edits. */
function listStagedPaths({ home }: Invocation): Set<string> {
  const { repository } = home.tree.top;
  const flags = ["--cached", "--name-only", "-z", "--no-renames", "--diff-filter=d"];
  const result = repository.directories && runGit(repository, ["diff", ...flags]);
  if (result?.status) throw new MonoignoreError(`cannot list the staged files: ${result.stderr}`);
  const names = result ? decodeName(result.stdout).split("\0").slice(0, -1) : [];
  return new Set(names.map((name) => repository.workTree + name));
}

/**
 * Returns the longest run of words at the end of the command that a commit hook could have
 * appended. Such a list holds only staged files, names each one once, and does not mix absolute and
 * relative paths.
 */
function findStagedList(files: readonly NamedFile[], staged: ReadonlySet<string>): NamedFile[] {
  const unnamed = new Set(staged);
  const isAbsolute = platform.isAbsolute(files.at(-1)!.word);
  const fits = ({ word, path }: NamedFile) =>
    platform.isAbsolute(word) === isAbsolute && unnamed.delete(path);
  return files.slice(files.findLastIndex((file) => !fits(file)) + 1);
}

/**
 * Whether a list of staged files is known to come from a commit hook, and not from the user.
 * `before` is the word in front of the list, and `expected` has the staged files that exec takes.
 */
function isFromHook(
  list: readonly NamedFile[],
  before: string | undefined,
  expected: readonly string[],
): boolean {
  const [first, second] = list;
  // Git and pre-commit each set a variable for their hooks. Outside a hook, `--` proves nothing,
  // because a command's own arguments can follow it, as in `npm run generate -- out.js`.
  const isInHook = !!(process.env.GIT_INDEX_FILE || process.env.PRE_COMMIT);
  if (before === "--" && isInHook) return true;
  if (!first || (first.isIgnored && /^--?[^-=][^=]*$/.test(before ?? ""))) return false;
  const named = new Set(list.map(({ path }) => path));
  if (!expected.every((path) => named.has(path))) return false;
  // A user can type the same list, as in `tar czf out.tgz a.js`. So several names count as appended
  // only if they are absolute paths, as lint-staged writes them, or if a hook is running. A single
  // name looks just like an output file or a script, so it needs both.
  const isAbsolute = platform.isAbsolute(first.word);
  return second ? isAbsolute || isInHook : isAbsolute && isInHook;
}

/**
 * Husky.Net passes a temporary copy in place of a partly staged file. If the original is ignored,
 * this replaces the copy's path with the original's, so that the run skips it like any ignored
 * file. Removing the argument instead could leave the formatter with no path at all.
 */
export function replaceProtectedCopies(
  flags: ToolFlags,
  args: readonly string[],
): readonly string[] {
  if (!args.some(isNamedLikeHookCopy) || args.includes("--no-ignore")) return args;
  const invocation = openInvocation(flags);
  return args.flatMap((word) => {
    const original = findIgnoredOriginal(invocation, word);
    if (original === undefined) return word;
    return args.includes(original) ? [] : original;
  });
}
