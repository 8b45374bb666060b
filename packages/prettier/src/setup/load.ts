import { createRequire } from "node:module";

export interface Options {
  readonly parser?: string;
  readonly plugins?: unknown[];
  readonly requirePragma?: boolean;
  readonly filepath?: string;
}

interface PublicApi {
  readonly resolveConfigFile: (file: string) => Promise<string | null>;
  readonly resolveConfig: (
    file: string,
    options: { config?: string; editorconfig: boolean },
  ) => Promise<Options | null>;
  readonly getFileInfo: (
    file: string,
    options: { plugins?: unknown[]; resolveConfig: boolean; withNodeModules: boolean },
  ) => Promise<{ inferredParser: string | null }>;
  readonly format: (text: string, options: Options) => Promise<string> | string;
}

/** The user's Prettier, from its package's folder. */
export function loadPrettier(directory: string): PublicApi {
  return createRequire(`${directory}/package.json`)(directory) as PublicApi;
}

/** Undefined for a file that Prettier does not handle. */
export async function inferParser(prettier: PublicApi, file: string, { parser, plugins }: Options) {
  const lookup = { plugins, resolveConfig: false, withNodeModules: true };
  return parser ?? (await prettier.getFileInfo(file, lookup)).inferredParser ?? undefined;
}
