// All three of Prettier's routes share the state of a run, and the questions that are asked of it.

import type { Dirent } from "node:fs";
import { devNull } from "node:os";
import { extname } from "node:path";
import {
  exitOnError,
  flagWordsOf,
  isFormattable,
  isNodeModulesRule,
  isOlder,
  isOn,
  lastValueOf,
  mustSkip,
  openRun,
  runInThisProcess,
  WITHOUT_IGNORE_FILES,
  withoutNodeModulesRule,
  type Arguments,
  type ExpandedTarget,
  type Formatter,
  type FormatterRun,
  type RunnerHost,
  type TargetExpansion,
} from "@monoignore/adapter";
import {
  baseName,
  BEYOND_LINK_RULE,
  createNegationFilter,
  excludes,
  hasRawBytes,
  isIgnoreFile,
  listDirectory,
  lstat,
  platform,
  readTarget,
  withSlash,
  type Profile,
} from "@monoignore/core";
import { importPrettier, inferParser } from "../prettier-package";
import { profile } from "../prettier-profile";
import { pluginOptionsOf, type CommandLine } from "./prettier-arguments";

export interface PrettierRun extends FormatterRun {
  readonly line: CommandLine;
  readonly given: Arguments;
  /**
   * This is true for Prettier 2, which needs special handling: it takes only one `--ignore-path`,
   * and follows symbolic links while it searches.
   */
  readonly isPrettier2: boolean;
  /** These are the `!globs` among the targets. */
  readonly negations: readonly string[];
  /** Returns false for a path that a `!glob` on the command line excludes. */
  readonly isWanted: (path: string) => boolean;
}

/** A route is one way to keep a command line of Prettier away from the ignored files. */
export interface Route extends Pick<TargetExpansion, "globber" | "findKeptFiles"> {
  /** Runs Prettier with further `flags`, and resolves to what the runner resolves to. */
  start(targets: readonly ExpandedTarget[], flags: readonly string[]): Promise<number | undefined>;
}

export function openPrettierRun(
  host: RunnerHost,
  formatter: Formatter,
  line: CommandLine,
  given: Arguments,
): PrettierRun {
  const liftsRules = hasNoIgnoreFlag({ line, given });
  const adjustProfile = (configured: Profile): Profile => {
    const adjusted = liftsRules ? { ...configured, builtIn: profile.builtIn } : configured;
    return isOn(given, "with-node-modules") ? withoutNodeModulesRule(adjusted) : adjusted;
  };
  const isSilent = lastValueOf(given, "log-level", "loglevel") === "silent";
  const negations = given.targets.filter(
    (it) => it.startsWith("!") && !lstat(platform.resolve(it)),
  );
  const parts: Omit<PrettierRun, "invocation"> = {
    host: isSilent ? { ...host, notify() {} } : host,
    formatter,
    access: { writes: isOn(given, "w", "write") },
    flagThatLifts: (rule) => (isNodeModulesRule(rule) ? "--with-node-modules" : undefined),
    line,
    given,
    isPrettier2: isOlder(formatter.version, "3.0"),
    negations,
    isWanted: createNegationFilter(
      host.cwd,
      negations.map((argument) => ({ kind: "negation", argument })),
    ),
  };
  return openRun(parts, adjustProfile, liftsRules ? WITHOUT_IGNORE_FILES : {});
}

/**
 * monoignore carries out `--no-ignore` itself, because Prettier would also drop our
 * `--ignore-path`.
 */
const hasNoIgnoreFlag = ({ line, given }: Pick<PrettierRun, "line" | "given">) =>
  line.isNewCli && lastValueOf(given, "ignore") === "false";

/**
 * Returns Prettier's whole command line: our `words`, and then the user's flags except `leftOut`.
 * The user's flags come last, so that one which lacks its value cannot take a word of ours for it.
 */
export function argumentsFor(
  run: PrettierRun,
  words: readonly string[],
  ...leftOut: string[]
): string[] {
  if (hasNoIgnoreFlag(run)) leftOut.push("ignore", "ignore-path");
  return [...run.line.choice, ...words, ...flagWordsOf(run.given, ...leftOut)];
}

export const startPrettier = (run: PrettierRun, words: readonly string[]) =>
  runInThisProcess(run.formatter, argumentsFor(run, words));

/**
 * Returns the flag that stops Prettier from reading its default ignore files. None is needed if the
 * user has passed an `--ignore-path`, which does the same.
 */
export function defaultIgnoreFilesOff({ given }: PrettierRun): string[] {
  const hasOwn =
    lastValueOf(given, "ignore-path") !== undefined && lastValueOf(given, "ignore") !== "false";
  return hasOwn ? [] : [`--ignore-path=${devNull}`];
}

/**
 * Starts Prettier on a path that is known to be kept, so that it applies only the user's
 * `--ignore-path`.
 */
export const startOnKeptInput = (run: PrettierRun) =>
  startPrettier(run, ["--with-node-modules", ...defaultIgnoreFilesOff(run)]);

/**
 * Asks Prettier whether it has no parser for a file, under the flags and config that the run uses.
 */
export async function lacksParser(
  { formatter, given }: PrettierRun,
  path: string,
): Promise<boolean> {
  if (lastValueOf(given, "parser")) return false;
  const file = platform.resolve(path);
  const config = lastValueOf(given, "config") || undefined;
  try {
    const prettier = await importPrettier(formatter);
    const options =
      config === "false"
        ? null
        : await prettier.resolveConfig(file, { config, editorconfig: false });
    const plugins = pluginOptionsOf(given, options);
    return !(await inferParser(prettier, file, { parser: options?.parser, ...plugins }));
  } catch {
    // The file is passed on, so that Prettier reports the config or plugin that does not load.
    return false;
  }
}

/**
 * Makes the test for whether Prettier takes a file that it finds in a folder. Version 2 goes by the
 * extensions and file names of its languages alone. Later versions take each file that has a
 * parser.
 */
export async function createFileTypeTest(
  run: PrettierRun,
): Promise<(file: string) => Promise<boolean> | boolean> {
  if (run.isPrettier2) {
    const { getSupportInfo } = await importPrettier(run.formatter);
    const { languages } = await getSupportInfo({
      ...pluginOptionsOf(run.given),
      showUnreleased: true,
    });
    const names = new Set(languages.flatMap(({ filenames = [] }) => filenames));
    const endings = languages
      .flatMap(({ extensions = [] }) => extensions)
      .map((ending) => ending.replace(/^\.?/, "."));
    return (file) => names.has(baseName(file)) || endings.some((ending) => file.endsWith(ending));
  }
  const knownExtensions = new Set<string>();
  return async (file) => {
    if (knownExtensions.has(extname(file))) return true;
    if (await lacksParser(run, file)) return false;
    if (extname(file)) knownExtensions.add(extname(file));
    return true;
  };
}

/**
 * This is a faster `mustSkip` for a path that Prettier's search has found. That search returns no
 * symbolic links, so the slow check for links is made only if a folder above the path is one.
 */
export function mustSkipEntry(run: FormatterRun, path: string, isFolder: boolean): boolean {
  return exitOnError(run, () => {
    const rule = run.invocation.verdict(path, isFolder);
    if (rule !== BEYOND_LINK_RULE) return excludes(rule);
    return mustSkip(run.invocation, isFolder ? withSlash(path) : path, run.access);
  });
}

/**
 * Lists a folder as if its ignored entries and its ignore files were gone, so that Prettier's
 * search never enters an ignored folder. An ignored file is listed all the same if `isStillListed`
 * accepts it.
 */
export function listKeptEntries(
  run: FormatterRun,
  folder: string,
  isStillListed: (path: string, name: string) => boolean = () => false,
): Dirent[] {
  const { invocation } = run;
  const prefix = withSlash(platform.resolve(folder));
  if (mustSkipEntry(run, prefix, true)) return [];

  const isListed = (entry: Dirent) => {
    const path = prefix + entry.name;
    if (entry.isDirectory()) return !mustSkipEntry(run, path, true);
    if (isIgnoreFile(invocation, entry.name)) return false;
    if (mustSkipEntry(run, path, false)) return isStillListed(path, entry.name);
    // A name that is not UTF-8 goes through `isFormattable`, whose warning is printed once for a
    // file.
    const target = hasRawBytes(path) ? readTarget(invocation, path) : undefined;
    return !target || (target.kind === "path" && isFormattable(invocation, target.entry));
  };
  return exitOnError(run, () => listDirectory(folder).filter(isListed));
}
