// A commit hook such as lint-staged appends the names of files to the command that it is given.

import { findProtectedOriginal, isOffLimits, mayBeHostCopy } from "@monoignore/adapter";
import {
  createGlobFilter,
  isDirectory,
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

const mayBeProgram = (file: string) =>
  file.includes("node_modules") || ((tryStat(file)?.mode ?? 0) & 0o111) !== 0;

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
  const isName = (word: string) => !word.startsWith("-") && lstat(word) && !isDirectory(word);
  let start = words.findLastIndex((word) => !isName(word)) + 1;
  const isProtected = (word: string) =>
    isOffLimits(invocation, word) ||
    (mayBeHostCopy(word) && findProtectedOriginal(invocation, word));

  const [before = program!, first] = [words[start - 1], words[start]];
  if (first !== undefined && RUNS_SCRIPT.test(nameOf(platform.toSlashes(before)))) {
    start++;
  } else if (
    first !== undefined &&
    (/^--?[^-=][^=]*$/.test(before) || (before !== "--" && mayBeProgram(first)))
  ) {
    // It may belong to the word before it. To drop it would put the next file in its place. To drop that would make the next file the value.
    if (isProtected(first)) await refuseIfAppended(invocation, before, first, globs);
    start++;
  }

  const names = words.slice(start);
  const dropped = names.filter(isProtected);
  if (dropped.length > 0)
    invocation.warn(`left out of the command, as ignored: ${dropped.join(", ")}`);
  const kept = names.filter((name) => !dropped.includes(name));
  return { own: [...words.slice(0, start), ...kept], kept };
}

async function refuseIfAppended(
  invocation: Invocation,
  flag: string,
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
      `${word} is ignored, and may be a file to format or an argument of ${flag}. Put a -- after your own arguments. ${USE_APPENDED}`,
    );
  invocation.warn(`${word} is ignored, but is passed on as an argument of ${flag}`);
}
