// This route uses no internal API. It gives Prettier the kept files by name, so that no version of
// it can reach an ignored one.

import { extname } from "node:path";
import {
  asPathArgument,
  needsNoEscaping,
  splitIntoBatches,
  toUnmatchable,
  type ExpandedTarget,
} from "@monoignore/adapter";
import { baseName, groupBy, MonoignoreError, platform, tryStat } from "@monoignore/core";
import { importPrettier } from "../prettier-package";
import { toNewCliWords } from "./new-cli-route";
import { pluginOptionsOf } from "./prettier-arguments";
import {
  classicFlags,
  defaultIgnoreFilesOff,
  lacksParser,
  startOnKeptInput,
  startPrettier,
  type PrettierRun,
  type Route,
} from "./prettier-run";

export function createPublicRoute(run: PrettierRun): Route {
  return {
    async start(targets, flags) {
      if (targets.length === 0) return startOnKeptInput(run);
      const own = [...flags, ...defaultIgnoreFilesOff(run)];
      if (run.line.isNewCli) return startPrettier(run, [...nameForNewCli(run, targets), ...own]);
      const names = await nameForClassicCli(run, targets);
      if (names.length === 0) return 0;
      // The classic command line is parsed again for each file, which is quicker after `--`.
      return startPrettier(run, [...classicFlags(run), ...own], [...names, ...run.negations]);
    },
  };
}

const isSearch = ({ kind }: ExpandedTarget) => kind === "folder" || kind === "glob";

/** Only the search of Prettier 2 returns a link to a file. */
const isFound = ({ isPrettier2 }: PrettierRun, file: string) =>
  tryStat(file, { followLinks: isPrettier2 })?.isFile();

/**
 * The new command line learns of configs only while it searches, so beside the names it gets a glob
 * that matches nothing. Such a search cannot leave the working directory.
 * https://github.com/prettier/prettier-cli/blob/main/src/index.ts
 */
function nameForNewCli(run: PrettierRun, targets: readonly ExpandedTarget[]) {
  const found = targets
    .filter(isSearch)
    .flatMap(({ files }) => files.filter((it) => isFound(run, it)));
  if (found.some((file) => file.startsWith("../")))
    throw new MonoignoreError(
      `prettier ${run.formatter.version} would miss the configs outside the working directory. Run this in a folder that holds all targets`,
    );
  const named = targets.filter(({ kind }) => /file|other/.test(kind)).map((it) => it.argument);
  const names = [...named, ...found.map(asPathArgument)];
  const search = found.length > 0 || named.length === 0 ? ["**/no-kept-file"] : [];
  const words = toNewCliWords(run, targets, [...names, ...search]);
  return names.length > 0 ? [...words, "--no-error-on-unmatched-pattern"] : words;
}

async function nameForClassicCli(run: PrettierRun, targets: readonly ExpandedTarget[]) {
  const takesType = await createFileTypeTest(run);
  const words: string[] = [];
  for (const target of targets) {
    const { kind, argument, files, links } = target;
    if (kind === "missing") words.push(toUnmatchable(target));
    if (kind === "file" || kind === "other") words.push(argument);
    if (!isSearch(target)) continue;

    const taken: string[] = [];
    for (const file of files.filter((it) => run.isWanted(it) && isFound(run, it)))
      if (kind === "glob" || (await takesType(file))) taken.push(file);
    // Prettier fails on a target in which it finds no file.
    const isEmpty = (run.isPrettier2 ? taken : files).length + links.length === 0;
    if (isEmpty && !run.invocation.options.selection) words.push(toUnmatchable(target));
    for (const name of joinByFolder(taken)) words.push(asPathArgument(name));
  }
  return words;
}

/** Prettier first tries a glob as a path, and fails if a part of it is too long for a file name. */
const ONE_NAME = { ...platform, argumentBudget: 255 };

/** Joins the files of each folder into globs such as `src/@(a.js|b.js)`, since each word is a search. */
function joinByFolder(files: readonly string[]): string[] {
  const byFolder = groupBy(files.filter(needsNoEscaping), (file) => file.replace(/[^/]+$/, ""));
  const globs = [...byFolder].flatMap(([folder, own]) =>
    splitIntoBatches(["@()"], own.map(baseName), ONE_NAME).map((names) =>
      names.length > 1 ? `${folder}@(${names.join("|")})` : folder + names[0],
    ),
  );
  return [...globs, ...files.filter((file) => !needsNoEscaping(file))];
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
