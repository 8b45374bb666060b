import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { cannotDrive, type NodePackage } from "@monoignore/adapter";
import { causeOf } from "@monoignore/core";

// Stylelint's own parser of flags and its own globber. Both only read: what Stylelint may write
// is decided by the list of files that it is given.

export interface Internals {
  readonly major: number;
  readonly parse: (args: readonly string[]) => { input: string[]; flags: Record<string, unknown> };
  readonly glob: (patterns: readonly string[], options: object) => Promise<string[]>;
  readonly escapePath: (path: string) => string;
  /** This one is public. */
  readonly resolveConfig: (file: string, options: object) => Promise<{ fix?: unknown } | undefined>;
}

type Exports = Record<string, unknown> & { readonly default?: Record<string, unknown> };

export async function loadInternals(stylelint: NodePackage): Promise<Internals> {
  const major = parseInt(stylelint.version);
  const load = async <T>(specifier: string, name: string): Promise<T> => {
    const found = await importFrom(stylelint, specifier);
    // globby 11 is the function itself.
    const part = found[name] ?? found.default?.[name] ?? (name === "globby" && found.default);
    if (typeof part !== "function") throw cannotDrive(stylelint, `${specifier} has no ${name}`);
    return part as T;
  };
  return {
    major,
    parse: await load("../lib/cli.mjs", "buildCLI"),
    glob: await (major < 18 ? load("globby", "globby") : load("tinyglobby", "glob")),
    escapePath: await load(major < 18 ? "fast-glob" : "tinyglobby", "escapePath"),
    resolveConfig: async (...args) =>
      (await load<Internals["resolveConfig"]>("../lib/index.mjs", "resolveConfig"))(...args),
  };
}

async function importFrom(stylelint: NodePackage, specifier: string): Promise<Exports> {
  try {
    const file = createRequire(stylelint.bin).resolve(specifier);
    return (await import(pathToFileURL(file).href)) as Exports;
  } catch (error) {
    throw cannotDrive(stylelint, causeOf(error).split("\n")[0]!);
  }
}
