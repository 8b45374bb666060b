// This file holds all that the internal route knows of ESLint's Node API and of its private
// modules.
// https://github.com/eslint/eslint/blob/main/lib/cli.js
// https://github.com/eslint/eslint/blob/main/lib/eslint/eslint-helpers.js

import { createRequire } from "node:module";
import type { NodePackage } from "@monoignore/adapter";
import { attempt, platform } from "@monoignore/core";
import { globalIgnores, NODE_MODULES, type IsIgnored } from "../config-entry";

export interface Options {
  readonly ignore?: boolean;
  readonly fix?: unknown;
  readonly concurrency?: unknown;
  readonly errorOnUnmatchedPattern?: boolean;
  readonly passOnNoPatterns?: boolean;
  readonly baseConfig?: unknown;
  readonly overrideConfig?: unknown;
}

export interface LintResult {
  readonly filePath: string;
  readonly messages: readonly { readonly message: string }[];
}

export interface Engine {
  lintFiles(patterns: readonly string[]): Promise<LintResult[]>;
  lintText(text: string, options: { filePath?: string }): Promise<LintResult[]>;
  isPathIgnored(path: string): Promise<boolean>;
}

export interface EngineClass {
  new (options: Options): Engine;
  fromOptionsModule(url: URL, ...rest: unknown[]): Promise<Engine>;
  outputFixes(results: LintResult[]): Promise<void>;
}

export interface Internals {
  readonly ESLint: EngineClass;
  /**
   * Finds the files that a pattern matches in ESLint's own glob syntax, whatever the config says.
   * With `mustMatch`, it throws ESLint's own error if there are none.
   */
  readonly findFiles: (
    pattern: string,
    mayEnter: (folder: string) => boolean,
    mustMatch?: boolean,
  ) => Promise<string[]>;
  /**
   * Makes ESLint's command line use this class in place of its own. Returns false if it does not
   * take it.
   */
  readonly substitute: (replacement: EngineClass) => boolean;
}

/** ESLint's search returns paths, or in early versions of ESLint 9 objects that hold them. */
type Found = string | { readonly filePath: string };

/**
 * Returns undefined if one of the private modules is not as expected. The public route is then
 * taken.
 */
export function loadInternals(eslint: NodePackage, cwd: string): Internals | undefined {
  const load = <T>(file: string): Partial<T> =>
    attempt(
      "ResolutionError",
      () => createRequire(eslint.bin)(`${eslint.directory}/lib/${file}`) as T,
    ) ?? {};
  const exported = load<{ ESLint: EngineClass }>("eslint/eslint.js");
  const { ESLint } = exported;
  const { findFiles } = load<{ findFiles: (options: object) => Promise<Found[]> }>(
    "eslint/eslint-helpers.js",
  );
  if (!ESLint || !findFiles) return undefined;

  return {
    ESLint,
    async findFiles(pattern, mayEnter, mustMatch = false) {
      // This object stands in for the user's config, so that no config is loaded or has a say.
      const configs = {
        isDirectoryIgnored: (folder: string) => !mayEnter(`${folder}/`),
        isFileIgnored: () => false,
        getConfig: () => ({}),
      };
      const found = await findFiles({
        patterns: [pattern],
        cwd,
        globInputPaths: true,
        errorOnUnmatchedPattern: mustMatch,
        // Early versions of ESLint 9 read `configs`, and later ones `configLoader`.
        configs,
        configLoader: {
          loadConfigArrayForFile: () => configs,
          loadConfigArrayForDirectory: () => configs,
        },
      });
      return found.map((file) =>
        platform.toSlashes(typeof file === "string" ? file : file.filePath),
      );
    },
    substitute(replacement) {
      let isTaken = false;
      Object.defineProperty(exported, "ESLint", { get: () => ((isTaken = true), replacement) });
      load("cli.js");
      // The real class is put back, so that a plugin which starts an ESLint of its own gets that
      // one.
      Object.defineProperty(exported, "ESLint", { value: ESLint });
      return isTaken;
    },
  };
}

/**
 * Adds two entries to the user's config. One comes first and lifts ESLint's default `node_modules`
 * pattern, and so nothing else. The other, `isIgnored`, comes last, so that no `!` of the user's
 * lifts it.
 */
export function withIgnores(options: Options, isIgnored: IsIgnored): Options {
  return {
    ...options,
    baseConfig: [{ ignores: [`!${NODE_MODULES}`] }, options.baseConfig ?? []].flat(),
    overrideConfig: [options.overrideConfig ?? [], globalIgnores(isIgnored)].flat(),
  };
}
