import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

export interface Message {
  readonly ruleId: string | null;
  readonly message: string;
  readonly line?: number;
  readonly fix?: { readonly range: readonly [number, number]; readonly text: string };
}

/** A parser, plugin or processor gives its name in one of these two places. */
export interface Named {
  readonly name?: string;
  readonly meta?: { readonly name?: string };
}

export const nameOfPart = (part: Named | string) =>
  typeof part === "string" ? part : (part.meta?.name ?? part.name ?? "with no name");

export interface Parsing {
  /** An eslintrc config gives the parser as the path of its main file. */
  readonly parser?: Named | string | null;
  readonly parserOptions?: Partial<
    Record<"project" | "projectService" | "programs" | "parser", unknown>
  >;
}

/**
 * This is one file's merged config. A flat config has the parser's settings under
 * `languageOptions`, and an eslintrc config has them at the top level.
 */
export interface FileConfig extends Parsing {
  readonly languageOptions?: Parsing;
  readonly plugins?: Readonly<Record<string, Named & { readonly languages?: object }>> | string[];
  readonly language?: object;
  readonly processor?: Named | string;
  readonly rules?: Readonly<Record<string, unknown>>;
}

/** monoignore uses these methods of the `ESLint` class to ask about configs. */
export interface Engine {
  /**
   * Finds the config that applies to a file. ESLint has this method only when it reads flat
   * configs, and not eslintrc files.
   */
  findConfigFile?: (file?: string) => Promise<string | undefined>;
  /** Gives a file's merged config, or undefined if ESLint does not lint the file. */
  calculateConfigForFile: (file: string) => Promise<FileConfig | undefined>;
  isPathIgnored: (file: string) => Promise<boolean>;
  lintText: (
    text: string,
    options: { filePath: string; warnIgnored: false },
  ) => Promise<{ messages: Message[] }[]>;
}

type EngineClass = (new (options: object) => Engine) & { readonly configType?: string };

/**
 * This ESLint flag loads a TypeScript config with Node itself. Projects that lack the jiti loader
 * pass it in their scripts.
 */
const NATIVE_TYPESCRIPT = "unstable_native_nodejs_ts_config";

/** Loads the user's ESLint from the folder of its package. */
export function loadEslint(directory: string) {
  return createRequire(`${directory}/package.json`)(directory) as {
    ESLint: EngineClass;
    loadESLint?: (options?: { useFlatConfig: boolean }) => Promise<EngineClass>;
  };
}

/**
 * Starts ESLint with one named config, since version 9 would search from the working directory and
 * version 10 from each file.
 */
export async function openEngine(
  ESLint: EngineClass,
  cwd: string,
  overrideConfigFile: string,
  baseConfig?: object[],
): Promise<Engine> {
  // The loader of TypeScript configs would otherwise leave a cache in the project.
  process.env.JITI_FS_CACHE = "false";
  const load = async (options: object) => {
    const engine = new ESLint({ cwd, overrideConfigFile, baseConfig, ...options });
    await engine.calculateConfigForFile("probe.unmatched");
    return engine;
  };
  try {
    return await load({});
  } catch (error) {
    if (!String(error).includes("'jiti'")) throw error;
    return load({ flags: [NATIVE_TYPESCRIPT] }).catch((second: unknown) => {
      throw "typescript" in process.features && process.features.typescript ? second : error;
    });
  }
}

/** Imports a config as the ESLint in `directory` does, which for TypeScript is through jiti. */
export function importConfig(config: string, directory: string): Promise<{ default: object }> {
  if (!config.endsWith("ts")) return import(pathToFileURL(config).href);
  const { createJiti } = createRequire(`${directory}/package.json`)("jiti") as Jiti;
  return createJiti(config, { interopDefault: false }).import(config);
}

interface Jiti {
  createJiti: (
    from: string,
    options: object,
  ) => { import: (id: string) => Promise<{ default: object }> };
}

/**
 * ESLint warns that it does not read `.eslintignore`. That would mislead here, since monoignore
 * does read it.
 */
export function silenceIgnoreFileWarning(): void {
  const emitWarning = process.emitWarning.bind(process) as (...args: unknown[]) => void;
  process.emitWarning = (...args: unknown[]) => {
    if (args[1] !== "ESLintIgnoreWarning") emitWarning(...args);
  };
}
