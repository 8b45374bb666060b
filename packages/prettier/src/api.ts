import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { NodePackage } from "@monoignore/adapter";

interface Api {
  readonly getSupportInfo: (options?: { plugins: string[] }) => Promise<{
    languages: { extensions?: string[]; filenames?: string[] }[];
    options: { name: string; type: string; cliName?: string }[];
  }>;
  readonly resolveConfig: (
    file: string,
    options: { config?: string; editorconfig: boolean },
  ) => Promise<{ parser?: unknown; plugins?: unknown[] } | null>;
  readonly getFileInfo: (
    file: string,
    options: { plugins: unknown[]; resolveConfig: boolean; withNodeModules: boolean },
  ) => Promise<{ inferredParser: string | null }>;
  readonly format: (text: string, options: { filepath: string }) => Promise<string>;
  readonly __internal?: unknown;
}

/** The same module instance that Prettier's command line uses. */
export async function importApi({ directory, version }: NodePackage): Promise<Api> {
  const require = createRequire(`${directory}/`);
  if (parseInt(version) < 3) return require(directory) as Api;
  return (await import(pathToFileURL(`${directory}/index.mjs`).href)) as Api;
}
