import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { NodePackage } from "@monoignore/adapter";

// Stylelint's own parser of flags and its own globber. Both only read: what Stylelint may write
// is decided by the list of files that it is given.

export interface Internals {
  readonly major: number;
  readonly parse: (args: readonly string[]) => { input: string[]; flags: Record<string, unknown> };
  readonly glob: (patterns: readonly string[], options: object) => Promise<string[]>;
  readonly escapePath: (path: string) => string;
}

type Exports = Record<string, unknown> & { readonly default?: Record<string, unknown> };

/** Undefined if one of them is missing. */
export async function loadInternals(stylelint: NodePackage): Promise<Internals | undefined> {
  const major = parseInt(stylelint.version);
  const load = async <T>(specifier: string, name: string): Promise<T | undefined> => {
    const found = await importFrom(stylelint, specifier).catch((): Exports => ({}));
    // globby 11 is the function itself.
    const part = found[name] ?? found.default?.[name] ?? (name === "globby" && found.default);
    return typeof part === "function" ? (part as T) : undefined;
  };
  const parse = await load<Internals["parse"]>("../lib/cli.mjs", "buildCLI");
  const [globber, name] = major < 18 ? ["globby", "globby"] : ["tinyglobby", "glob"];
  const glob = await load<Internals["glob"]>(globber, name);
  const escaper = major < 18 ? "fast-glob" : globber;
  const escapePath = await load<Internals["escapePath"]>(escaper, "escapePath");
  return parse && glob && escapePath && { major, parse, glob, escapePath };
}

async function importFrom(stylelint: NodePackage, specifier: string): Promise<Exports> {
  const file = createRequire(stylelint.bin).resolve(specifier);
  return (await import(pathToFileURL(file).href)) as Exports;
}
