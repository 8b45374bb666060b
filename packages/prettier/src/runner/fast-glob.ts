import fs from "node:fs";
import { pickIgnoredExample } from "@monoignore/adapter";
import { platform, readTarget, type Entry } from "@monoignore/core";
import type { Run } from "./run";
import { expandGlobRoughly, type ExpandedGlob } from "./expand";
import { isProtected, listKeptEntries, type Readdir } from "./kept-entries";

interface Options {
  readonly dot: boolean;
  readonly followSymbolicLinks: boolean;
  readonly ignore: string[];
  readonly suppressErrors?: boolean;
  readonly fs?: { readdir: Readdir; lstat: (path: string, done: () => void) => void };
}

/** The globber of Prettier's classic command line, for files and folders too. */
export interface FastGlob {
  (globs: string | string[], options: Options): Promise<string[]>;
  stream(glob: string, options: Options): AsyncIterable<string>;
}

// Its wildcards pass over a name with a line break, in silence. So it is shown stand-ins: halves
// of surrogate pairs that no name holds.
const BREAKS = "\n\r\u2028\u2029";
const STAND_INS = "\udc00\udc01\udc02\udc03";
const hideBreaks = (text: string) =>
  text.replace(/[\n\r\u2028\u2029]/g, (found) => STAND_INS[BREAKS.indexOf(found)]!);
const showBreaks = (text: string) =>
  text.replace(/[\udc00-\udc03]/gu, (found) => BREAKS[STAND_INS.indexOf(found)]!);

/** What the glob would match if the protected files and the ignore files were gone. */
export async function globKeptFiles(
  run: Run,
  fastGlob: FastGlob,
  ...[globs, options]: Parameters<FastGlob>
) {
  const readdir: Readdir = (path, _, done) => {
    const entries = listKeptEntries(run, showBreaks(path));
    for (const entry of entries) entry.name = hideBreaks(entry.name);
    process.nextTick(done, null, entries);
  };
  const found = await fastGlob([globs].flat().map(hideBreaks), {
    ...options,
    ignore: options.ignore.map(hideBreaks),
    fs: { readdir, lstat: (path, done) => fs.lstat(showBreaks(path), done) },
  });
  // A glob with no wildcard is looked up, not listed.
  return found.map(showBreaks).filter((path) => !isProtected(run, platform.resolve(path), false));
}

export async function expandGlobWith(
  run: Run,
  fastGlob: FastGlob,
  typed: string,
  negations: string[],
): Promise<ExpandedGlob> {
  const glob = platform.toSlashes(typed);
  const ignore = negations.map((negation) => platform.toSlashes(negation.slice(1)));
  const options = { dot: true, followSymbolicLinks: false, ignore };
  // Prettier reports a glob that cannot be expanded in its own words.
  const files = await globKeptFiles(run, fastGlob, glob, options).catch(() => undefined);
  if (files?.length !== 0) return { files: files ?? [], ignored: undefined, isDropped: false };

  // Only our own globber can stop at the folders that a selection has pruned.
  const ignored = run.ask(({ options }) => options.selection)
    ? expandGlobRoughly(run, glob, negations).ignored
    : await findIgnoredMatch(run, fastGlob, glob, options);
  return { files, ignored, isDropped: ignored !== undefined };
}

/** Tells a glob that matches only protected files from a mistyped one, which is an error. */
async function findIgnoredMatch(run: Run, fastGlob: FastGlob, glob: string, options: Options) {
  // What lies in `node_modules` or `.git` is no match, as in Prettier, unless the glob names it.
  const builtIn = run.ask(({ settings }) => settings.profile.builtIn ?? []);
  const unnamed = [".git/", ...builtIn].filter((folder) => !glob.includes(folder));
  const ignore = [...options.ignore, ...unnamed.map((folder) => `**/${folder.replace(/\/$/, "")}`)];

  for await (const path of fastGlob.stream(glob, { ...options, ignore, suppressErrors: true })) {
    const ignored = run.ask((invocation): Entry | undefined => {
      const target = readTarget(invocation, path);
      return target.kind === "path" ? pickIgnoredExample(undefined, target.entry) : undefined;
    });
    if (ignored) return ignored;
  }
  return undefined;
}
