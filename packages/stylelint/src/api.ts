import { pathToFileURL } from "node:url";
import { readManifest, type NodePackage } from "@monoignore/adapter";
import { isRecord, platform } from "@monoignore/core";

/** The part of Stylelint's public API that we call. */
export interface Stylelint {
  readonly lint: (options: object) => Promise<object>;
  readonly resolveConfig: (file: string, options: object) => Promise<{ fix?: unknown } | undefined>;
}

/** Loads the package's own entry, which is CommonJS before version 16 and an ES module since. */
export async function importStylelint({ directory }: NodePackage): Promise<Stylelint> {
  const { exports, main } = readManifest(`${directory}/package.json`).data;
  let entry = exports ?? main;
  while (isRecord(entry)) entry = entry["."] ?? entry.import ?? entry.default;
  const url = pathToFileURL(platform.resolve(directory, entry as string));
  return ((await import(url.href)) as { default: Stylelint }).default;
}
