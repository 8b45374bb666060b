import { createRequire } from "node:module";
import { projectOf } from "@monoignore/adapter";
import { MonoignoreError, platform, withSlash } from "@monoignore/core";

export interface FileInfoOptions {
  readonly ignorePath?: string | URL | readonly (string | URL)[];
  readonly resolveConfig?: boolean;
  readonly withNodeModules?: boolean;
}

export interface FormatOptions {
  readonly filepath?: string;
}

/** The functions of Prettier's API that concern one file, or a cache. */
export interface Prettier {
  check(text: string, options?: FormatOptions): Promise<boolean>;
  format(text: string, options?: FormatOptions): Promise<string>;
  formatWithCursor(text: string, options?: FormatOptions): Promise<object>;
  getFileInfo(file: string | URL, options?: FileInfoOptions): Promise<object>;
  resolveConfig(file?: string | URL, options?: object): Promise<object | null>;
  resolveConfigFile(file?: string | URL): Promise<string | null>;
  clearConfigCache(): Promise<void>;
}

function findPrettier(folder: string): Prettier | undefined {
  const require = createRequire(withSlash(folder));
  let entry: string;
  try {
    entry = require.resolve("prettier");
  } catch {
    return undefined;
  }
  return require(entry) as Prettier;
}

/** Each file gets the Prettier that its own package would run, as it does with no editor setting. */
export function createPrettierFinder(ownFolder: string) {
  const project = projectOf(ownFolder);
  const main = findPrettier(project) ?? findPrettier(ownFolder);
  if (!main) {
    throw new MonoignoreError(
      `prettier is not installed at or above ${project}. Install it with: npm install --save-dev prettier`,
    );
  }

  const loaded = new Set([main]);
  const prettierFor = (file: string | undefined): Prettier => {
    const prettier = (file && findPrettier(platform.dirname(file))) || main;
    loaded.add(prettier);
    return prettier;
  };
  return { main, loaded, prettierFor };
}
