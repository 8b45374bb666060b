import { importFormatter, type Versions } from "@monoignore/adapter";

export const versions: Versions = {
  name: "prettier",
  oldestMajor: 2,
  isTested: (version) => version.startsWith("3.") || version === "4.0.0-alpha.13",
  execArguments: '"**/*.js" -- prettier --list-different',
};

/** These options tell Prettier where to find plugins. Only version 2 searches folders for them. */
export interface PluginOptions {
  readonly plugins?: unknown[];
  readonly pluginSearchDirs?: string[] | false;
}

/** monoignore reads or passes these of Prettier's options for a file. */
export interface FileOptions extends PluginOptions {
  readonly parser?: string;
  readonly requirePragma?: boolean;
  readonly rangeEnd?: number;
  readonly filepath?: string;
}

interface PrettierApi {
  readonly resolveConfigFile: (file: string) => Promise<string | null>;
  readonly getSupportInfo: (options?: PluginOptions & { showUnreleased?: boolean }) => Promise<{
    languages: { extensions?: string[]; filenames?: string[] }[];
    options: { name: string; type: string; cliName?: string }[];
  }>;
  readonly resolveConfig: (
    file: string,
    options: { config?: string; editorconfig: boolean },
  ) => Promise<FileOptions | null>;
  readonly getFileInfo: (
    file: string,
    options: PluginOptions & { resolveConfig: boolean; withNodeModules: boolean },
  ) => Promise<{ inferredParser: string | null }>;
  readonly format: (text: string, options: FileOptions) => Promise<string>;
  readonly __internal?: unknown;
}

export const importPrettier = importFormatter<PrettierApi>;

/** Returns the parser that Prettier would use, or undefined for a file that it does not handle. */
export async function inferParser(prettier: PrettierApi, file: string, options: FileOptions) {
  const { parser, plugins, pluginSearchDirs } = options;
  const lookup = { plugins, pluginSearchDirs, resolveConfig: false, withNodeModules: true };
  return parser || ((await prettier.getFileInfo(file, lookup)).inferredParser ?? undefined);
}
