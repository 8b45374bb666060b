import { createRequire } from "node:module";

export interface Message {
  readonly ruleId: string | null;
  readonly message: string;
  readonly line?: number;
  readonly fix?: { readonly range: readonly [number, number]; readonly text: string };
}

/** The part of ESLint's public API that init and doctor use. */
export interface Engine {
  /** Missing in eslintrc mode. */
  findConfigFile?: () => Promise<string | undefined>;
  /** Undefined for a file that ESLint does not lint. */
  calculateConfigForFile: (file: string) => Promise<{ rules?: object } | undefined>;
  lintText: (
    text: string,
    options: { filePath: string; warnIgnored: false },
  ) => Promise<{ messages: Message[] }[]>;
}

type EngineClass = new (options: object) => Engine;

/** Projects with a config in TypeScript and no jiti pass this flag in their scripts. */
const NATIVE_TYPESCRIPT = "unstable_native_nodejs_ts_config";

/** The user's ESLint, from its package's folder. */
export function loadEslint(directory: string): EngineClass {
  return (createRequire(`${directory}/package.json`)(directory) as { ESLint: EngineClass }).ESLint;
}

/** Names the config, since ESLint 9 looks for one from the working directory and 10 from the file. */
export async function openEngine(
  ESLint: EngineClass,
  cwd: string,
  overrideConfigFile: string,
): Promise<Engine> {
  const load = async (options: object) => {
    const engine = new ESLint({ cwd, overrideConfigFile, ...options });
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
