import fs from "node:fs";
import { createRequire, syncBuiltinESMExports } from "node:module";
import { devNull } from "node:os";
import { pathToFileURL } from "node:url";
import { createFilteredReaddir, type NodePackage } from "@monoignore/adapter";
import { platform, tryStat } from "@monoignore/core";
import { listMatches } from "../list-matches";
import { importStylelint } from "../stylelint-package";
import type { StylelintRun } from "./stylelint-run";

/**
 * Resolves to the absolute paths that some targets match. `mayEnter` is asked about each folder and
 * link.
 */
export type FindMatches = (
  targets: readonly string[],
  mayEnter?: (path: string) => boolean,
) => Promise<string[]>;

interface Globber {
  readonly glob: (patterns: readonly string[], options: object) => Promise<string[]>;
  readonly escapePath: (path: string) => string;
}

/**
 * Loads Stylelint's own copy of its globber. Resolves to undefined if it is not the expected package.
 * https://github.com/stylelint/stylelint/blob/17.0.0/lib/standalone.mjs
 */
async function loadGlobber({ bin, version }: NodePackage): Promise<Globber | undefined> {
  const load = async (specifier: string, name: string) => {
    const url = pathToFileURL(createRequire(bin).resolve(specifier));
    const found = (await import(url.href)) as Record<string, Record<string, unknown> | undefined>;
    // globby 11 exports the function itself, and not an object that holds it.
    return found[name] ?? found.default?.[name] ?? found.default;
  };
  const usesGlobby = parseInt(version) < 18;
  const glob = await (usesGlobby ? load("globby", "globby") : load("tinyglobby", "glob"));
  const escapePath = await load(usesGlobby ? "fast-glob" : "tinyglobby", "escapePath");
  const fits = typeof glob === "function" && typeof escapePath === "function";
  return fits ? ({ glob, escapePath } as Globber) : undefined;
}

function setReaddir(readdir: unknown): void {
  Object.assign(fs, { readdir });
  syncBuiltinESMExports();
}

/** Calls Stylelint's globber directly where it can, because `listMatches` takes longer for each file. */
export async function createMatchFinder(run: StylelintRun): Promise<FindMatches> {
  // Stylelint itself is loaded before the search, because a run takes about a tenth more CPU time
  // if it is loaded afterwards.
  const stylelint = await importStylelint(run.formatter);
  const globber =
    run.formatter.isTested && (await loadGlobber(run.formatter).catch(() => undefined));

  return async (files, mayEnter = () => true) => {
    const [original, readdir] = [fs.readdir, createFilteredReaddir(mayEnter)];
    if (!globber) {
      // If Stylelint's search does not use this patch, it only takes longer.
      setReaddir(readdir);
      const options = {
        files,
        globbyOptions: run.globOptions,
        ignorePath: devNull,
        disableDefaultIgnores: true,
      };
      return listMatches(stylelint, options).finally(() => setReaddir(original));
    }
    // Stylelint reads a target that exists as a path, and any other as a glob.
    const patterns = files.map((it) =>
      tryStat(platform.resolve(run.base, it)) ? globber.escapePath(it.replaceAll("\\", "/")) : it,
    );
    const options = { ...run.globOptions, cwd: run.base, absolute: true, fs: { ...fs, readdir } };
    const found = await globber.glob(patterns, options);
    return [...new Set(found.map((file) => platform.resolve(file)))].sort();
  };
}
