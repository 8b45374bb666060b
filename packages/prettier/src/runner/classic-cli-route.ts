// Prettier has no public way to choose files, and a long list of named files makes it quadratic.
// But its classic command line takes its globber and its ignore test from one shared object. This
// route replaces those two, which leaves arguments, order, output and cache entirely to Prettier.
// https://github.com/prettier/prettier/blob/main/src/cli/prettier-internal.js
// https://github.com/prettier/prettier/blob/main/src/cli/expand-patterns.js

import fs from "node:fs";
import {
  createFilteredReaddir,
  lastValueOf,
  type NodePackage,
  type Readdir,
} from "@monoignore/adapter";
import { platform } from "@monoignore/core";
import { importPrettier } from "../prettier-package";
import {
  listKeptEntries,
  mustSkipEntry,
  startPrettier,
  type PrettierRun,
  type Route,
} from "./prettier-run";

interface GlobOptions {
  readonly ignore: string[];
  readonly suppressErrors?: boolean;
  readonly fs?: { readdir: Readdir; lstat?: (path: string, done: () => void) => void };
}

interface Internals {
  createIsIgnoredFunction: (
    ignoreFiles: string[],
    withNodeModules: boolean,
  ) => Promise<(file: string) => boolean>;
  /**
   * The classic command line finds all of its files with this globber, also for named files and
   * folders.
   */
  fastGlob: {
    (globs: string | string[], options: GlobOptions): Promise<string[]>;
    stream(glob: string, options: GlobOptions): AsyncIterable<string>;
  };
}

/**
 * Returns the object that this route patches, or undefined if this Prettier has none that can be
 * patched.
 */
export async function findInternals(prettier: NodePackage): Promise<Internals | undefined> {
  const api = await importPrettier(prettier).catch(() => undefined);
  const shared = api?.__internal as Partial<Internals> | undefined;
  const fits = shared?.createIsIgnoredFunction && shared.fastGlob && !Object.isFrozen(shared);
  return fits ? (shared as Internals) : undefined;
}

// fast-glob's wildcards silently miss a name with a line break. So it is shown the names with each
// break replaced by half of a surrogate pair, which no real name holds.
const BREAKS = "\n\r\u2028\u2029";
const STAND_INS = "\udc00\udc01\udc02\udc03";
const hideBreaks = (text: string) =>
  text.replace(/[\n\r\u2028\u2029]/g, (found) => STAND_INS[BREAKS.indexOf(found)]!);
const showBreaks = (text: string) =>
  text.replace(/[\udc00-\udc03]/gu, (found) => BREAKS[STAND_INS.indexOf(found)]!);

export function createClassicRoute(run: PrettierRun, shared: Internals): Route {
  const { createIsIgnoredFunction, fastGlob } = shared;
  const ignore = run.negations.map((negation) => platform.toSlashes(negation.slice(1)));
  const prettiersOptions = { dot: true, followSymbolicLinks: false, ignore };

  /** Finds what the globs would match if the ignored files and the ignore files were gone. */
  async function globKeptFiles(globs: string | string[], options: GlobOptions) {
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
    // The matches are checked again, because fast-glob looks up a glob with no wildcard without
    // `readdir`.
    return found
      .map(showBreaks)
      .filter((path) => !mustSkipEntry(run, platform.resolve(path), false));
  }

  return {
    // A glob that cannot be expanded counts as its own match, so that Prettier gets it and reports
    // it.
    findKeptFiles: (glob) =>
      globKeptFiles(platform.toSlashes(glob), prettiersOptions).catch(() => [glob]),

    globber: (glob, mayEnter) =>
      fastGlob.stream(platform.toSlashes(glob), {
        ...prettiersOptions,
        suppressErrors: true,
        fs: { readdir: createFilteredReaddir(mayEnter) },
      }),

    start(targets, flags) {
      // This `--ignore-path` stops Prettier from reading its default ignore files. It is a folder
      // on purpose: if our ignore test were bypassed, Prettier would fail to read it, before any
      // write.
      const unreadable = run.formatter.directory;
      shared.fastGlob = Object.assign(globKeptFiles, fastGlob);
      shared.createIsIgnoredFunction = async (ignoreFiles, withNodeModules) => {
        const usersFiles = ignoreFiles.filter((file) => file !== unreadable);
        const isIgnoredByUser = await createIsIgnoredFunction(usersFiles, withNodeModules);
        return (file) => isIgnoredByUser(file) || mustSkipEntry(run, platform.resolve(file), false);
      };

      // If Prettier starts its new command line after all, the patches have no effect. That command
      // line refuses `--config-precedence`, so this flag makes it fail before it reads a file.
      const classicOnly =
        lastValueOf(run.given, "config-precedence") === undefined
          ? ["--config-precedence=cli-override"]
          : [];
      const words = targets.map(({ argument }) => argument);
      return startPrettier(run, [
        ...words,
        ...classicOnly,
        "--with-node-modules",
        `--ignore-path=${unreadable}`,
        ...flags,
      ]);
    },
  };
}
