// This route uses no internal API. It gives Prettier the targets as typed, and the ignored entries
// in a temporary `--ignore-path` file. Where that would be inexact or slow, it names the kept
// files.

import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import {
  asPathArgument,
  commandOf,
  composePatterns,
  createNameableTest,
  disableConfigHook,
  findPassingTrial,
  globByFolder,
  lastValueOf,
  listReachable,
  needsNoEscaping,
  warnOfLink,
  warnOfSkip,
  withChildren,
  withTemporaryFiles,
  type ExpandedTarget,
  type Listing,
  type MakeTemporary,
  type Trial,
} from "@monoignore/adapter";
import {
  ancestors,
  isDirectory,
  isFile,
  MonoignoreError,
  platform,
  realPath,
  withSlash,
} from "@monoignore/core";
import { profile } from "../prettier-profile";
import { toNewCliWords } from "./new-cli-route";
import {
  argumentsFor,
  createFileTypeTest,
  defaultIgnoreFilesOff,
  startOnKeptInput,
  startPrettier,
  type PrettierRun,
  type Route,
} from "./prettier-run";

export function createPublicRoute(run: PrettierRun): Route {
  return {
    start: (targets) => (targets.length > 0 ? startOnTargets(run, targets) : startOnKeptInput(run)),
  };
}

async function startOnTargets(run: PrettierRun, targets: readonly ExpandedTarget[]) {
  const { isNewCli } = run.line;
  const listing = listTargets(run, targets);
  // Prettier 2 would have searched a linked folder, so the user is told if this run may not.
  for (const link of run.isPrettier2 ? listing.links : [])
    if (isDirectory(link) && run.isWanted(platform.relative(run.host.cwd, link)))
      warnOfLink(run, link);
  // `--with-node-modules` is passed only if a `!` needs it, since Prettier then searches every
  // `node_modules` in full.
  const flags = [...listing.kept].some((path) => /\/node_modules\//i.test(path))
    ? ["--with-node-modules"]
    : [];

  // The new command line always gets the ignore file. It matches a long list quickly, and with
  // named files it would miss the configs in their folders.
  const { shadowed, isSlow } = composePatterns(listing, run.host.cwd, "gitignore");
  for (const path of isNewCli ? shadowed : [])
    warnOfSkip(
      run,
      path,
      "this Prettier cannot tell its name from that of an ignored file. Run it on this path alone",
    );
  const hasHidden = listing.hidden.length > 0;
  const mayList = hasHidden && (isNewCli || (!isSlow && shadowed.length === 0));
  const writeList = mayList ? await chooseListWriter(run, listing) : undefined;
  if (hasHidden && !writeList) {
    if (isNewCli) {
      throw new MonoignoreError(
        `prettier ${run.formatter.version} cannot be told to skip an ignored name with unusual characters, so it was not run. Rename it, or leave its folder out of the targets`,
      );
    }
    const named = await nameKeptFiles(run, targets, listing);
    return named.length > 0
      ? startPrettier(run, [...named, ...run.negations, ...flags, ...defaultIgnoreFilesOff(run)])
      : 0;
  }

  // Prettier runs as a child here, so that this process can remove the temporary file after a
  // signal.
  disableConfigHook(profile.name, run.host.flags, "child");
  const words = isNewCli ? toNewCliWords(run, targets) : targets.map(({ argument }) => argument);
  const replaced = writeList && run.isPrettier2 ? ["ignore-path"] : [];
  return withChildren((start) =>
    withTemporaryFiles((make) => {
      const ignoring = writeList
        ? [`--ignore-path=${writeList(listing, make)}`]
        : defaultIgnoreFilesOff(run);
      return start([
        ...commandOf(run.formatter),
        ...argumentsFor(run, [...words, ...flags, ...ignoring], ...replaced),
      ]);
    }),
  );
}

function listTargets(run: PrettierRun, targets: readonly ExpandedTarget[]): Listing {
  const places = targets.filter(({ kind }) => kind !== "negation").map(({ argument }) => argument);
  // The working directory is listed too, because the new command line may read a `!glob` as "all
  // other files".
  if (run.line.isNewCli && run.negations.length > 0) places.push(".");
  // Prettier 2 takes only one ignore file, so what the user's file lists has to go into ours.
  const usersFile = run.isPrettier2 ? lastValueOf(run.given, "ignore-path") : undefined;
  return listReachable(run, places, {
    followsLinksTo: run.isPrettier2 ? "folders" : "nothing",
    hidesIgnoreFiles: true,
    isAlsoHidden: usersFile && isFile(usersFile) ? readAsPrettierDoes(usersFile) : undefined,
  });
}

function readAsPrettierDoes(ignoreFile: string): (path: string) => boolean {
  const ignore = require("ignore") as typeof import("ignore");
  const rules = ignore({ allowRelativePaths: true }).add(readFileSync(ignoreFile, "utf8"));
  const folder = platform.dirname(platform.resolve(ignoreFile));
  return (path) => rules.ignores(platform.relative(folder, path));
}

/** Writes the ignore file that hides a listing's entries, and returns its path. */
type WriteList = (listing: Listing, make: MakeTemporary) => string;

function writeListIn(folder: string, listing: Listing, make: MakeTemporary): string {
  const { patterns } = composePatterns(listing, folder, "gitignore");
  // The first line hides this temporary file from Prettier, and those of other runs too.
  const text = [".monoignore-????????-*", ...patterns, ""].join("\n");
  return make(`${withSlash(folder)}.monoignore-${randomUUID()}`, text);
}

const writeOutsideProject: WriteList = (listing, make) =>
  writeListIn(realPath(make("list")), listing, make);

/**
 * Some versions apply an ignore file only below its own folder, so this writes it above all hidden
 * entries.
 */
const writeAboveEntries: WriteList = (listing, make) => {
  const holdsAll = (folder: string) =>
    listing.hidden.every((path) => platform.within(folder, path));
  const folders = ancestors(platform.dirname(listing.hidden[0]!));
  return writeListIn(folders.find(holdsAll) ?? folders.at(-1)!, listing, make);
};

/**
 * Finds by trial where this Prettier needs the ignore file. Resolves to undefined if an unusual
 * name fails the trial.
 */
async function chooseListWriter({ formatter, line }: PrettierRun, { hidden }: Listing) {
  const args = [...line.choice, ".", "--write", "--with-node-modules"];
  const trials = [writeOutsideProject, writeAboveEntries].map(
    (write): Trial & { write: WriteList } => ({
      write,
      configs: { ".prettierrc": "{}" },
      argumentsFor: (listing, _cwd, make) => [...args, `--ignore-path=${write(listing, make)}`],
    }),
  );
  return (await findPassingTrial(formatter, "--ignore-path", hidden, trials))?.write;
}

/** Prettier first tries a glob as a path, and fails if a part of it is too long for a file name. */
const MAX_JOINED_BYTES = 250;

/**
 * Replaces the targets by words that match only their kept files. The files of a folder share one
 * glob, because each word costs Prettier a search.
 */
async function nameKeptFiles(
  run: PrettierRun,
  targets: readonly ExpandedTarget[],
  listing: Listing,
): Promise<string[]> {
  const escapeGlob = (text: string) => text.replace(/[\\*?[\]{}()!|]/g, "\\$&");
  const isNameable = createNameableTest(run.host.cwd, listing);
  const takesType = await createFileTypeTest(run);
  const words: string[] = [];
  for (const { kind, argument, files } of targets) {
    // A target that matches nothing must stay Prettier's error. It is escaped, since Prettier's
    // globber might match an ignored file with it.
    if (kind === "missing") words.push(escapeGlob(argument));
    if (kind === "file" || kind === "other") words.push(argument);
    if (kind !== "folder" && kind !== "glob") continue;

    const taken: string[] = [];
    for (const file of files.filter((each) => run.isWanted(each) && isNameable(each)))
      if (kind === "glob" || (await takesType(file))) taken.push(file);
    // Prettier fails on a target in which it finds no file, so it is given a glob that matches
    // nothing.
    const isEmpty = (run.isPrettier2 ? taken : files).length === 0 && listing.links.size === 0;
    if (isEmpty && !run.invocation.options.selection)
      words.push(`${escapeGlob(argument)}/(no kept file)`);
    for (const name of [
      ...globByFolder(taken.filter(needsNoEscaping), MAX_JOINED_BYTES),
      ...taken.filter((it) => !needsNoEscaping(it)),
    ])
      words.push(asPathArgument(name));
  }
  return words;
}
