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
  readonly __internal?: unknown;
}

/** The same module instance that Prettier's command line uses. */
export function importApi({ directory }: NodePackage): Promise<Api> {
  return import(pathToFileURL(`${directory}/index.mjs`).href) as Promise<Api>;
}
