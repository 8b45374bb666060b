import fs from "node:fs";
import { findProtectedMatch, readdirOnly, type Readdir } from "@monoignore/adapter";
import { platform } from "@monoignore/core";
import type { ExpandedGlob } from "./expand";
import { isProtected, listKeptEntries } from "./kept-entries";
import type { Run } from "./run";

interface Options {
  readonly dot: boolean;
  readonly followSymbolicLinks: boolean;
  readonly ignore: string[];
  readonly suppressErrors?: boolean;
  readonly fs?: { readdir: Readdir; lstat?: (path: string, done: () => void) => void };
}

/** The globber of Prettier's classic command line, for files and folders too. */
export interface FastGlob {
  (globs: string | string[], options: Options): Promise<string[]>;
  stream(glob: string, options: Options): AsyncIterable<string>;
}

// fast-glob's wildcards silently miss a name with a line break. So it is shown the names with each
// break replaced by half of a surrogate pair, which no real name holds.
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

  const invocation = run.ask((opened) => opened);
  const ignored = await findProtectedMatch(invocation, glob, (mayEnter) =>
    fastGlob.stream(glob, {
      ...options,
      suppressErrors: true,
      fs: { readdir: readdirOnly(mayEnter) },
    }),
  );
  return { files, ignored, isDropped: ignored !== undefined };
}
