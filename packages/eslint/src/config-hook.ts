import { PLACEHOLDER_GLOB, withHiddenMethods, type HostedJudge } from "@monoignore/adapter";
import { attempt, lstat, platform } from "@monoignore/core";
import { isBlockIgnored, isCodeBlock } from "./code-blocks";
import { globalIgnores } from "./config-entry";

/**
 * Builds the ESLint config entry that skips ignored files. It is a global `ignores` entry, and
 * never re-includes a file that the user's own `ignores` exclude.
 */
export function createConfigEntry(judge: HostedJudge): { name: string; ignores: string[] } {
  // Under `monoignore eslint` the entry is empty. That command skips ignored files by itself, and
  // must keep working on an ESLint that rejects a function in `ignores`.
  if (judge.isDisabled()) return { name: "monoignore", ignores: [] };

  // Symbolic links are followed only if ESLint will not write, and a hook can only guess that from
  // the process's arguments. Without a fix flag it assumes a check. A wrong guess can only rewrite
  // a file that is not ignored.
  const access = { writes: process.argv.some((word) => /^--fix(=|$)/.test(word)) };
  const isIgnored = (path: string) => {
    if (isUnnamedInput(path)) return false;
    return isCodeBlock(path) ? isBlockIgnored(judge.open(), path) : judge.mustSkip(path, access);
  };

  const entry = globalIgnores(withHiddenMethods(isIgnored, { toJSON: () => PLACEHOLDER_GLOB }));
  withHiddenMethods(entry.ignores, { filter: filterWithoutFailing });
  return entry;
}

/**
 * Replaces `filter` on the `ignores` list of monoignore's config entry, which holds only a
 * function. ESLint's config inspector filters that list with a callback that throws on anything but
 * a glob. This version then returns an empty list, so that the inspector does not crash.
 */
function filterWithoutFailing(this: unknown[], ...args: Parameters<unknown[]["filter"]>) {
  return attempt("TypeError", () => [...this].filter(...args)) ?? [];
}

function isUnnamedInput(path: string): boolean {
  return platform.toSlashes(path).endsWith("/__placeholder__.js") && !lstat(path);
}
