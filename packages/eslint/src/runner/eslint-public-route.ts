// This file runs ESLint 8, eslintrc mode and untested versions. Flat mode gets the kept files by
// name. Eslintrc mode has the ignored entries hidden from its file search.

import { createRequire } from "node:module";
import { devNull } from "node:os";
import {
  asPathArgument,
  exitOnError,
  expandTargets,
  flagWordsOf,
  isOn,
  lastValueOf,
  mustSkip,
  openRun,
  reportIfInputIgnored,
  reportNothingToDo,
  toUnmatchable,
  unexpectedInternalsError,
  warnOfLink,
  WITHOUT_IGNORE_FILES,
  type Arguments,
  type ExpandedTarget,
  type Formatter,
  type FormatterRun,
  type RunnerHost,
} from "@monoignore/adapter";
import { ancestors, escapePattern, isFile, isLink, platform } from "@monoignore/core";
import { NODE_MODULES } from "../config-entry";
import { openConfigs, readEngineFlags } from "../engine";
import { readArguments } from "../eslint-arguments";

const FORGIVE_EMPTY = "--no-error-on-unmatched-pattern";

/** Returns the arguments that make ESLint do what `args` ask for, but skip the ignored files. */
export async function planPublicRoute(
  formatter: Formatter,
  isFlat: boolean,
  args: readonly string[],
  host: RunnerHost,
): Promise<readonly string[]> {
  const given = readArguments(formatter, args);
  if (isOn(given, "h", "help", "v", "version", "env-info", "print-config", "init", "mcp"))
    return args;
  const isInput = isOn(given, "stdin");
  const lacksTarget = given.targets.length === 0 && !isInput;
  // With no target, ESLint 8 lints nothing, and ESLint 9 fails in eslintrc mode. Only flat mode
  // from version 9 on takes the working directory.
  const needsTarget =
    !isFlat || parseInt(formatter.version) < 9 || isOn(given, "pass-on-no-patterns");
  if (lacksTarget && needsTarget && !host.isAboutChanges) return args;

  const liftsRules = lastValueOf(given, "ignore") === "false";
  const access = { writes: isOn(given, "fix") };
  const parts = { host, formatter, access, flagThatLifts: () => "--no-ignore" };
  const run = openRun(parts, undefined, liftsRules ? WITHOUT_IGNORE_FILES : {});
  const { selection } = run.invocation.options;
  if (liftsRules && !selection) return lacksTarget ? [".", ...args] : args;

  const ownIgnoresOff = (files: readonly string[]) =>
    isFlat ? [`--ignore-pattern=!${NODE_MODULES}`] : liftEslintrcIgnores(run, given, files);
  // These arguments match no file. ESLint is still run with them, because `--format` and
  // `--output-file` promise a report, even an empty one.
  const nothing = ["no-kept-file", FORGIVE_EMPTY, ...flagWordsOf(given, "stdin", "stdin-filename")];
  if (isInput) {
    const name = lastValueOf(given, "stdin-filename");
    return reportIfInputIgnored(run, name) ? nothing : [...ownIgnoresOff([name ?? "."]), ...args];
  }

  const expanded = await expandTargets(run, lacksTarget ? ["."] : given.targets, {
    followsLinksTo: isFlat ? "files" : "folders",
  });
  for (const link of expanded.flatMap(({ links }) => links)) warnOfLink(run, link);
  const targets = expanded.filter(({ isDropped }) => !isDropped);
  if (targets.length === 0) reportNothingToDo(run, expanded);
  if (!isFlat) hideFromEslintrcSearch(run);
  const words = isFlat ? await nameFiles(run, given, targets) : targets.map((it) => it.argument);
  if (words.length === 0) return nothing;

  const mayBeEmpty = selection && targets.every(({ kind }) => kind !== "missing");
  return [
    ...words,
    ...ownIgnoresOff(targets.flatMap(({ files }) => files)),
    ...(mayBeEmpty ? [FORGIVE_EMPTY] : []),
    ...flagWordsOf(given),
  ];
}

/**
 * Replaces each folder and glob by its kept files. ESLint lints or warns of a named file that its
 * search would have skipped, so it is asked about each one first.
 */
async function nameFiles(run: FormatterRun, given: Arguments, targets: readonly ExpandedTarget[]) {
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
function liftEslintrcIgnores(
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
function hideFromEslintrcSearch(run: FormatterRun): void {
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
