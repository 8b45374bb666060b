// This file runs ESLint 8, eslintrc mode and untested versions. Flat mode gets the kept files by
// name. Eslintrc mode has the ignored entries hidden from its file search.

import { createRequire } from "node:module";
import { devNull } from "node:os";
import {
  asPathArgument,
  exitOnError,
  isOn,
  mustSkip,
  toUnmatchable,
  unexpectedInternalsError,
  type Arguments,
  type ExpandedTarget,
  type FormatterRun,
} from "@monoignore/adapter";
import { ancestors, escapePattern, isFile, isLink, platform } from "@monoignore/core";
import { NODE_MODULES } from "../config-entry";
import { openConfigs, readEngineFlags } from "../engine";

/**
 * Replaces each folder and glob by its kept files. ESLint lints or warns of a named file that its
 * search would have skipped, so it is asked about each one first.
 */
export async function nameFiles(
  run: FormatterRun,
  given: Arguments,
  targets: readonly ExpandedTarget[],
) {
  const { cwd } = run.invocation;
  const { config, options } = readEngineFlags(given, cwd, false);
  options.ignorePatterns.unshift(`!${NODE_MODULES}`);
  const configs = openConfigs({
    install: run.formatter.directory,
    directory: cwd,
    config,
    options,
  });
  const isFound = async (file: string, target: string) => {
    if (!(await configs.isSearched(file, target))) return false;
    const found = configs.findFlat(platform.dirname(file));
    return !found || !(await (await configs.engineFor(found))!.isPathIgnored(file));
  };

  const words: string[] = [];
  for (const target of targets) {
    const { kind, argument, files } = target;
    const before = words.length;
    if (kind === "file" || kind === "other") words.push(argument);
    // A file whose config does not load is named too, so that ESLint reports the cause.
    for (const file of kind === "folder" || kind === "glob" ? files : [])
      if (await isFound(platform.resolve(cwd, file), argument).catch(() => true))
        words.push(asPathArgument(file));
    if (words.length === before) words.push(toUnmatchable(target));
  }
  return words;
}

/**
 * In eslintrc mode, ESLint reads `.eslintignore`, and skips `node_modules` and each name that starts
 * with a dot. These flags leave all that to monoignore, whose ignore files may re-include a path.
 */
export function liftEslintrcIgnores(
  { invocation }: FormatterRun,
  given: Arguments,
  files: readonly string[],
) {
  const { cwd } = invocation;
  const places = files.flatMap((file) => ancestors(platform.resolve(cwd, file), cwd));
  const dotted = [...new Set(places.map((place) => platform.within(cwd, place) ?? ""))].filter(
    (place) => /(^|\/)\.[^/]*$/.test(place) && invocation.verdict(place)?.stack === "tool",
  );
  const patterns = ["**/node_modules/*", ...dotted.map(escapePattern)];
  const readsOwnFile = !isOn(given, "ignore-path") && isFile(`${cwd}/.eslintignore`);
  const flags = patterns.map((pattern) => `--ignore-pattern=!/${pattern}`);
  return readsOwnFile ? [`--ignore-path=${devNull}`, ...flags] : flags;
}

interface Enumerator {
  _isIgnoredFile?: (this: Enumerator, path: string, options: object) => boolean;
}

/**
 * Hides ignored entries from ESLint's search in eslintrc mode. Only that search knows which files of
 * a folder count, so the kept ones cannot be named instead. Patching this private method is safe: it
 * is the same in all releases since 8.0, and the mode ended with ESLint 9.
 * https://github.com/eslint/eslint/blob/v8.57.1/lib/cli-engine/file-enumerator.js
 */
export function hideFromEslintrcSearch(run: FormatterRun): void {
  const { formatter, invocation, access } = run;
  const { FileEnumerator } = createRequire(formatter.bin)(
    `${formatter.directory}/lib/unsupported-api.js`,
  ) as { FileEnumerator?: { prototype: Enumerator } };
  const isIgnored = FileEnumerator?.prototype._isIgnoredFile;
  if (!isIgnored) throw unexpectedInternalsError(formatter, "its search for files has changed");
  FileEnumerator.prototype._isIgnoredFile = function (path, options) {
    // ESLint ends a link to a folder with a slash, but the rules take a link for a file.
    const entry = isLink(platform.resolve(path)) ? platform.resolve(path) : path;
    const isHidden = exitOnError(run, () => mustSkip(invocation, entry, access));
    return isHidden || isIgnored.call(this, path, options);
  };
}
