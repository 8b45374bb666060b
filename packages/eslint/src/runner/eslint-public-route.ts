// This file runs ESLint 8, eslintrc mode and untested versions. Flat mode gets the ignored entries
// through `--ignore-pattern`, or the kept files by name where that flag would not work. Eslintrc mode
// has the ignored entries hidden from its file search.

import { createRequire } from "node:module";
import { devNull } from "node:os";
import {
  asPathArgument,
  composePatterns,
  createNameableTest,
  escapePath,
  expandTargets,
  findPassingTrial,
  flagWordsOf,
  globByFolder,
  isOn,
  lastValueOf,
  listReachable,
  needsNoEscaping,
  openRun,
  reportIfInputIgnored,
  reportNothingToDo,
  unexpectedInternalsError,
  warnOfLink,
  WITHOUT_IGNORE_FILES,
  type ExpandedTarget,
  type Formatter,
  type Listing,
  type FormatterRun,
  type RunnerHost,
  type Trial,
} from "@monoignore/adapter";
import { ancestors, findFileUp, isFile, platform, type Invocation } from "@monoignore/core";
import { readArguments } from "../eslint-arguments";
import { FLAT_CONFIGS } from "../eslint-versions";

const NO_FILE = "monoignore-has-no-kept-file";
const FORGIVE_EMPTY = "--no-error-on-unmatched-pattern";

/** Returns the arguments that make ESLint do what `args` ask for, but skip the ignored files. */
export async function planPublicRoute(
  formatter: Formatter,
  isFlat: boolean,
  args: readonly string[],
  host: RunnerHost,
): Promise<readonly string[]> {
  const given = readArguments(formatter, args);
  if (lastValueOf(given, "print-config")) return args;
  // These flags lint nothing. If ESLint should disregard one, it finds no file to lint.
  if (isOn(given, "h", "help", "v", "version", "env-info", "init", "mcp"))
    return [NO_FILE, ...flagWordsOf(given)];
  const isInput = args.includes("--stdin");
  const lacksTarget = given.targets.length === 0 && !isInput;
  // With no target, ESLint 8 lints nothing, and ESLint 9 fails in eslintrc mode. Only flat mode
  // from version 9 on takes the working directory.
  const needsTarget =
    !isFlat || parseInt(formatter.version) < 9 || isOn(given, "pass-on-no-patterns");
  if (lacksTarget && needsTarget && !host.isAboutChanges) return args;

  const liftsRules = lastValueOf(given, "ignore") === "false";
  const parts = {
    host,
    formatter,
    access: { writes: isOn(given, "fix") },
    flagThatLifts: () => "--no-ignore",
  };
  const run = openRun(parts, undefined, liftsRules ? WITHOUT_IGNORE_FILES : {});
  const { invocation } = run;
  const { selection } = invocation.options;
  if (liftsRules && !selection) return lacksTarget ? [".", ...args] : args;

  // ESLint must not read `.eslintignore` itself. monoignore applies that file, and a deeper ignore
  // file may have overruled it.
  const readsOwnFile =
    !isFlat && !isOn(given, "ignore-path") && isFile(`${host.cwd}/.eslintignore`);
  const ownFileOff = readsOwnFile ? [`--ignore-path=${devNull}`] : [];
  // These arguments match no file. ESLint is still run with them, because `--format` and
  // `--output-file` promise a report, even an empty one.
  const nothing = [NO_FILE, FORGIVE_EMPTY, ...flagWordsOf(given, "stdin", "stdin-filename")];
  if (isInput) {
    const name = lastValueOf(given, "stdin-filename");
    if (reportIfInputIgnored(run, name)) return nothing;
    return [
      ...ownFileOff,
      ...liftDefaultIgnores(invocation, name ? [platform.resolve(name)] : [], isFlat),
      ...args,
    ];
  }

  const followsLinksTo = isFlat ? "files" : "folders";
  const expanded = await expandTargets(run, lacksTarget ? ["."] : given.targets, {
    followsLinksTo,
  });
  for (const link of expanded.flatMap(({ links }) => links)) warnOfLink(run, link);
  const targets = expanded.filter(({ isDropped }) => !isDropped);
  if (targets.length === 0) {
    reportNothingToDo(run, expanded);
    return nothing;
  }

  const typed = targets.map((target) => target.typed);
  const listing = listReachable(run, typed, { followsLinksTo, hidesIgnoreFiles: false });
  if (!isFlat) hideFromEslintrcSearch(formatter, listing);
  const ignoreFlags = isFlat ? !liftsRules && (await composeIgnoreFlags(run, listing)) : [];
  const isNameable = createNameableTest(invocation.cwd, listing);
  const words = ignoreFlags ? typed : targets.flatMap((it) => nameKeptFiles(it, isNameable));
  if (words.length === 0) return nothing;
  const mayBeEmpty = (!ignoreFlags || selection) && targets.every(({ kind }) => kind !== "missing");
  // Our patterns come after the user's flags, because the last pattern that matches decides.
  return [
    ...words,
    ...ownFileOff,
    ...liftDefaultIgnores(invocation, listing.kept, isFlat),
    ...flagWordsOf(given),
    ...(mayBeEmpty ? [FORGIVE_EMPTY] : []),
    ...(ignoreFlags || []),
  ];
}

/** Resolves to the flags that hide the ignored entries, or to undefined if they would be inexact or slow. */
async function composeIgnoreFlags(
  { invocation: { cwd, top }, formatter }: FormatterRun,
  listing: Listing,
) {
  // ESLint applies its ignore patterns only below the working directory.
  if (!listing.hidden.every((path) => platform.within(cwd, path))) return undefined;
  const asFlags = (patterns: readonly string[]) => patterns.map((it) => `--ignore-pattern=${it}`);
  const { patterns, shadowed, isSlow } = composePatterns(listing, cwd, "glob");
  if (isSlow || shadowed.length > 0) return undefined;
  if (patterns.length === 0) return [];

  // The trial repeats the real path from the config to the working directory, since ESLint puts that
  // path in front of each pattern.
  const config = findFileUp(FLAT_CONFIGS, cwd);
  const trial: Trial = {
    configs: { "eslint.config.js": "module.exports = [{}];", "package.json": "{}" },
    folder: platform.within(config ? platform.dirname(config) : top.path, cwd),
    argumentsFor: (samples, folder) => [
      ".",
      "--fix",
      ...asFlags(["!**/node_modules/", ...composePatterns(samples, folder, "glob").patterns]),
    ],
  };
  const passed = await findPassingTrial(formatter, "--ignore-pattern", listing.hidden, [trial]);
  return passed && asFlags(patterns);
}

/**
 * ESLint skips `node_modules` by default, and in eslintrc mode each name that starts with a dot.
 * This returns the flags that lift those defaults for the kept paths that an ignore file has
 * re-included.
 */
function liftDefaultIgnores(
  invocation: Invocation,
  kept: Iterable<string>,
  isFlat: boolean,
): string[] {
  const patterns = new Set<string>();
  for (const path of kept) {
    if (!path.includes("/node_modules/") && (isFlat || !path.includes("/."))) continue;
    const parts = platform.within(invocation.cwd, path)?.split("/") ?? [];
    parts.forEach((name, index) => {
      const place = parts.slice(0, index + 1).join("/");
      const escaped = escapePath(place, isFlat ? "glob" : "gitignore");
      if (name === "node_modules") patterns.add(isFlat ? `${escaped}/` : `/${escaped}/*`);
      else if (!isFlat && name.startsWith(".") && invocation.verdict(place)?.stack === "tool")
        patterns.add(`/${escaped}`);
    });
  }
  return [...patterns].map((pattern) => `--ignore-pattern=!${pattern}`);
}

/**
 * Replaces a target by words that match only its kept files. They are globs, because ESLint lints
 * or warns of a named file that its search would have skipped.
 */
function nameKeptFiles(
  { typed, kind, files: all }: ExpandedTarget,
  isNameable: (file: string) => boolean,
): string[] {
  // A mistyped glob must stay ESLint's error. It is escaped, so that it cannot match an ignored
  // file.
  if (kind === "missing") return [escapePath(typed, "glob")];
  if (kind !== "folder" && kind !== "glob") return [typed];
  const files = all.filter(isNameable);
  // The last character is put in a class, because `a.j[s]` matches `a.js` but counts as a glob.
  const asGlob = (file: string) => escapePath(file, "glob").replace(/\w$/, "[$&]");
  const unusual = files.filter((file) => !needsNoEscaping(file)).map(asGlob);
  return [...globByFolder(files.filter(needsNoEscaping)), ...unusual].map(asPathArgument);
}

interface Enumerator {
  _isIgnoredFile?: (this: Enumerator, path: string, options: object) => boolean;
}

/**
 * Hides entries from ESLint's search in eslintrc mode. Only that search knows which files of a
 * folder count, so the kept ones cannot be named instead. Patching this private method is safe: it
 * is the same in all releases since 8.0, and the mode ended with ESLint 9.
 * https://github.com/eslint/eslint/blob/v8.57.1/lib/cli-engine/file-enumerator.js
 */
function hideFromEslintrcSearch(eslint: Formatter, listing: Listing): void {
  const { FileEnumerator } = createRequire(eslint.bin)(
    `${eslint.directory}/lib/unsupported-api.js`,
  ) as { FileEnumerator?: { prototype: Enumerator } };
  const isIgnored = FileEnumerator?.prototype._isIgnoredFile;
  if (!isIgnored) throw unexpectedInternalsError(eslint, "its search for files has changed");

  const hidden = new Set(listing.hidden.map((path) => platform.resolve(path)));
  FileEnumerator.prototype._isIgnoredFile = function (path, options) {
    const isHidden = ancestors(platform.resolve(path)).some((each) => hidden.has(each));
    return isHidden || isIgnored.call(this, path, options);
  };
}
