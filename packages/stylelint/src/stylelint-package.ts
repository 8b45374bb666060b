import { pathToFileURL } from "node:url";
import { readManifest, type NodePackage } from "@monoignore/adapter";
import { isRecord, platform } from "@monoignore/core";

// The part of Stylelint's public API that we use.

export interface LintOptions {
  readonly codeFilename?: string;
  readonly files?: string | readonly string[];
  readonly cwd?: string;
  readonly fix?: unknown;
  readonly ignorePath?: string | readonly string[];
  readonly [other: string]: unknown;
}

export interface LintResult {
  readonly results: readonly { readonly source?: string }[];
}

export interface Stylelint {
  readonly lint: (options: LintOptions) => Promise<LintResult>;
  readonly resolveConfig: (
    file: string,
    options?: object,
  ) => Promise<{ fix?: unknown; customSyntax?: unknown } | undefined>;
}

/** Loads the package's own entry, which is CommonJS before version 16 and an ES module since. */
export async function importStylelint({ directory }: NodePackage): Promise<Stylelint> {
  const { exports, main } = readManifest(`${directory}/package.json`).data;
  let entry = exports ?? main;
  while (isRecord(entry)) entry = entry["."] ?? entry.import ?? entry.default;
  const url = pathToFileURL(platform.resolve(directory, entry as string));
  return ((await import(url.href)) as { default: Stylelint }).default;
}
