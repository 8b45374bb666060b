// This file holds all that the internal route knows of ESLint's Node API and of its private
// modules.
// https://github.com/eslint/eslint/blob/main/lib/cli.js

import { createRequire } from "node:module";
import type { NodePackage } from "@monoignore/adapter";
import { attempt } from "@monoignore/core";
import { globalIgnores, NODE_MODULES, type IsIgnored } from "../config-entry";

export interface Options {
  readonly concurrency?: unknown;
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

/**
 * Makes ESLint's command line use a subclass in place of its own class. Returns false if a private
 * module is not as expected, and the public route is then taken.
 */
export function substituteEngine(
  eslint: NodePackage,
  extend: (ESLint: EngineClass) => EngineClass,
): boolean {
  const load = (file: string) =>
    attempt(
      "ResolutionError",
      () =>
        createRequire(eslint.bin)(`${eslint.directory}/lib/${file}`) as { ESLint?: EngineClass },
    );
  const exported = load("eslint/eslint.js");
  const ESLint = exported?.ESLint;
  if (!ESLint) return false;

  let isTaken = false;
  Object.defineProperty(exported, "ESLint", { get: () => ((isTaken = true), extend(ESLint)) });
  load("cli.js");
  // The real class is put back, so that a plugin which starts an ESLint of its own gets that one.
  Object.defineProperty(exported, "ESLint", { value: ESLint });
  return isTaken;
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
