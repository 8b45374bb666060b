// ESLint and Stylelint share this part of their public routes. Both take `--ignore-pattern` any
// number of times, and both run in this process, so the list of patterns can have any length.

import { mkdirSync, writeFileSync } from "node:fs";
import { MonoignoreError, platform, realPath } from "@monoignore/core";
import { withChildren } from "./child-processes";
import {
  expandTargets,
  rebaseTarget,
  warnOfLink,
  type ExpandedTarget,
  type Search,
} from "./expand-targets";
import { composePatterns, needsNoEscaping, type Syntax } from "./ignore-patterns";
import { commandOf, type NodePackage } from "./node-package";
import { reportNothingToDo } from "./nothing-to-do";
import {
  createNameableTest,
  listReachable,
  type Listing,
  type ListingOptions,
} from "./reachable-files";
import type { Run } from "./runner";
import { withTemporaryFiles, type MakeTemporary } from "./temporary-files";

export interface Linter extends Search, ListingOptions {
  readonly syntax: Syntax;
  /**
   * This describes the trial of `--ignore-pattern`. It is undefined if the user has switched that
   * flag off.
   */
  readonly trial?: Omit<Trial, "argumentsFor"> & { readonly args: readonly string[] };
}

export interface LinterPlan {
  /** These targets have kept files, or match nothing and are left for the linter to report. */
  readonly targets: readonly ExpandedTarget[];
  readonly listing: Listing;
  /**
   * These flags hide the ignored entries. They are undefined if patterns would be inexact or slow,
   * and the caller must then keep the linter from those entries in another way.
   */
  readonly ignoreFlags: readonly string[] | undefined;
}

/** Resolves to undefined if every target is dropped. The user has then been told why. */
export async function planLinting(
  run: Run,
  typed: readonly string[],
  linter: Linter,
): Promise<LinterPlan | undefined> {
  const { invocation } = run;
  const expanded = await expandTargets(run, typed, linter);
  for (const link of expanded.flatMap(({ links }) => links)) warnOfLink(run, link);
  const remaining = expanded.filter(({ isDropped }) => !isDropped);
  const searched = remaining.filter(({ kind }) => kind !== "negation");
  if (searched.length === 0) return void reportNothingToDo(run, expanded);

  const places = searched.map(({ typed }) => rebaseTarget(invocation, linter.base, typed));
  const listing = listReachable(run, places, linter);
  const isNameable = createNameableTest(invocation.cwd, listing);
  const targets = remaining.map((target) => ({
    ...target,
    files: target.files.filter(isNameable),
  }));
  return { targets, listing, ignoreFlags: await composeIgnoreFlags(run, listing, linter) };
}

async function composeIgnoreFlags(run: Run, listing: Listing, linter: Linter) {
  const { base = run.invocation.cwd, syntax, trial } = linter;
  // A linter applies its ignore patterns only below the folder that it starts from.
  if (!trial || !listing.hidden.every((path) => platform.within(base, path))) return undefined;
  const { patterns, shadowed, isSlow } = composePatterns(listing, base, syntax);
  if (isSlow || shadowed.length > 0) return undefined;
  if (patterns.length === 0) return [];

  const asFlags = (list: readonly string[]) => list.map((pattern) => `--ignore-pattern=${pattern}`);
  const argumentsFor = (samples: Listing, cwd: string) => [
    ...trial.args,
    ...asFlags(composePatterns(samples, cwd, syntax).patterns),
  ];
  const passed = await findPassingTrial(run.formatter, "--ignore-pattern", listing.hidden, [
    { ...trial, argumentsFor },
  ]);
  return passed && asFlags(patterns);
}

// If a formatter disregarded its ignore flag, it would rewrite ignored files. So before a runner
// relies on the flag, it tries it on a few sample files in a temporary folder.

/** Describes one trial run of a formatter on sample files. */
export interface Trial {
  /** The sample files get this extension, so that the formatter takes them. */
  readonly extension: string;
  /**
   * These config files are written to the temporary project in which the formatter is tried. Each
   * key is a file's name, and its value is the file's text.
   */
  readonly configs?: Readonly<Record<string, string>>;
  /**
   * The formatter's trial run starts in this subfolder of the temporary project. That gives it the
   * same path from its config to its working directory as the real run has.
   */
  readonly folder?: string;
  /**
   * Returns the formatter's arguments for the trial run. They must make it write files, and tell it
   * to skip the paths in `listing.hidden`.
   */
  readonly argumentsFor: (listing: Listing, cwd: string, make: MakeTemporary) => string[];
}

/**
 * The samples hold this text. No formatter can parse it, so the output names every sample that was
 * read.
 */
const BROKEN = "a { ) '\n";

/**
 * The trial hides this many similar names, so that its list is shortened and that form is tried
 * too.
 */
const REPEATS = 101;

/**
 * Resolves to the first trial in which the formatter skips what `flag` lists, and no more. Matchers
 * differ most on unusual characters, so the trials include the unusual names among `hidden`.
 * Resolves to undefined if only such a name, or that of the working directory, makes them fail.
 * Throws if they fail without any.
 */
export async function findPassingTrial<T extends Trial>(
  formatter: NodePackage,
  flag: string,
  hidden: readonly string[],
  trials: readonly T[],
): Promise<T | undefined> {
  const oddNames = pickOddNames(hidden);
  for (const trial of trials) if (await passes(formatter, trial, oddNames)) return trial;

  for (const trial of trials) {
    const folder = trial.folder?.replace(/[^/]+/g, (name) =>
      needsNoEscaping(name) ? name : "plain",
    );
    const hasOddName = oddNames.length > 0 || folder !== trial.folder;
    if (hasOddName && (await passes(formatter, { ...trial, folder }, []))) return undefined;
  }
  const { name, version } = formatter;
  throw new MonoignoreError(
    `in a trial, ${name} ${version} did not skip just the files that ${flag} listed, so it was not run. Update monoignore, or use another version of ${name}`,
  );
}

/** Picks one name for each arrangement of special characters, so that the trial stays small. */
function pickOddNames(paths: readonly string[]): string[] {
  const names = paths.flatMap((path) => (needsNoEscaping(path) ? [] : path.split("/")));
  const odd = names.filter((name) => name !== "" && !needsNoEscaping(name));
  return [...new Map(odd.map((name) => [name.replace(/[\p{L}\p{N}_.-]+/gu, "a"), name])).values()];
}

async function passes(
  formatter: NodePackage,
  trial: Trial,
  oddNames: readonly string[],
): Promise<boolean> {
  let output = "";
  const interrupted = await withChildren((run) =>
    withTemporaryFiles(async (make) => {
      const project = realPath(make("project"));
      const cwd = platform.resolve(project, trial.folder ?? ".");
      const listing = writeSamples(cwd, trial.extension, oddNames);
      for (const [name, text] of Object.entries(trial.configs ?? {})) make(`project/${name}`, text);
      await run([...commandOf(formatter), ...trial.argumentsFor(listing, cwd, make)], {
        cwd,
        stdio: ["ignore", "pipe", "pipe"],
        onStart({ stdout, stderr }) {
          for (const stream of [stdout, stderr]) stream!.on("data", (text) => (output += text));
        },
      });
      return 0;
    }),
  );
  if (interrupted) throw new MonoignoreError(`interrupted before ${formatter.name} was run`);
  return output.includes("sample-kept") && !output.includes("sample-hidden");
}

function writeSamples(cwd: string, extension: string, oddNames: readonly string[]): Listing {
  const inCwd = (name: string) => `${cwd}/${name}`;
  const files = [
    ...["a", "b", "c.gen"].map((name) => `src/sample-hidden-${name}${extension}`),
    // The name is cut before it gets an extension, since it may already be as long as the file
    // system allows.
    ...oddNames.map((name) => `sample-hidden/${name.slice(0, 60)}${extension}`),
  ];
  const folders = ["gen/", ...oddNames.map((name) => `src/${name}/`)];
  const keptFile = `src/sample-kept${extension}`;
  const inFolders = folders.map((folder) => `${folder}sample-hidden${extension}`);
  for (const file of [...files, ...inFolders, keptFile].map(inCwd)) {
    mkdirSync(platform.dirname(file), { recursive: true });
    writeFileSync(file, BROKEN);
  }
  const absent = Array.from({ length: REPEATS }, (_, index) => `src/${index}.gen${extension}`);
  const hidden = [...files, ...folders, ...absent].map(inCwd);
  return {
    hidden,
    kept: new Set(["src/", keptFile].map(inCwd)),
    links: new Set(),
    behindLinks: [],
  };
}
