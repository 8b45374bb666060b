// A commit hook such as lint-staged appends the names of files to the command that it is given.

import { findProtectedOriginal, isOffLimits, mayBeHostCopy } from "@monoignore/adapter";
import {
  createGlobFilter,
  isDirectory,
  isFile,
  withSlash,
  lstat,
  MonoignoreError,
  nameOf,
  platform,
  tryStat,
  type Invocation,
} from "@monoignore/core";
import { loadChanges } from "./change-flags";

/** The word after one of these is a script to run. */
const RUNS_SCRIPT =
  /^(node|deno|bun|tsx|python[\d.]*|ruby|perl|php|(ba|z|pw)?sh|dotnet|run|-jar)(\.exe)?$/;

const FLAG = /^--?[^-=][^=]*$/;

const mayBeProgram = (file: string) =>
  file.includes("node_modules") || (isFile(file) && (tryStat(file)!.mode & 0o111) !== 0);

const USE_APPENDED = "In a commit hook, use: monoignore exec --appended -- COMMAND --";

/** For `exec --appended`: the command's own arguments, and the names after its last `--`. */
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
 * Without `--appended`, the existing files at the end of a command may be names that a hook has
 * appended. Gives the command's arguments without the protected ones, and the kept ones among them.
 */
export async function judgeTrailingNames(
  invocation: Invocation,
  [program, ...words]: readonly string[],
  globs: readonly string[],
) {
  const start = words.findLastIndex((word) => !lstat(word)) + 1;
  const [own, kept, dropped]: [string[], string[], string[]] = [words.slice(0, start), [], []];
  for (const [at, word] of words.slice(start).entries()) {
    const before = words[start + at - 1] ?? program!;
    // The command expands a folder itself, so of a folder only its own verdict counts.
    const isProtected =
      isOffLimits(invocation, isDirectory(word) ? withSlash(word) : word) ||
      findProtectedOriginal(invocation, word);
    // To drop one of the command's own arguments would put the next file in its place.
    const isScript = at === 0 && RUNS_SCRIPT.test(nameOf(platform.toSlashes(before)));
    const mayBeOwn = FLAG.test(before) || (words[start - 1] !== "--" && mayBeProgram(word));
    if (isScript || mayBeOwn) {
      if (isProtected && !isScript) await refuseIfAppended(invocation, before, word, globs);
      own.push(word);
    } else if (isProtected) {
      dropped.push(word);
    } else {
      own.push(word);
      kept.push(word);
    }
  }
  if (dropped.length > 0)
    invocation.warn(`left out of the command, as ignored: ${dropped.join(", ")}`);
  return { own, kept };
}

async function refuseIfAppended(
  invocation: Invocation,
  before: string,
  word: string,
  globs: readonly string[],
) {
  const { cwd, home } = invocation;
  const path = platform.resolve(cwd, word);
  const { repository } = home.tree.top;
  const staged = repository.directories ? await loadChanges().listStaged(repository) : [];
  const isWanted =
    globs.length > 0 && createGlobFilter(globs, { matchBase: true })(platform.relative(cwd, path));
  if (isWanted || mayBeHostCopy(word) || staged.some((file) => file.path === path))
    throw new MonoignoreError(
      `${word} is ignored, and may be a file to format or an argument of ${before}. Put a -- after your own arguments. ${USE_APPENDED}`,
    );
  invocation.warn(`${word} is ignored, but is passed on as an argument of ${before}`);
}
