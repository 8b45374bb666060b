import { createRequire } from "node:module";

export interface Message {
  readonly ruleId: string | null;
  readonly message: string;
  readonly severity?: number;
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

/** Loads the user's ESLint from the folder of its package, or from one of its files. */
export function loadEslint(path: string) {
  return createRequire(`${path}/package.json`)(path) as {
    ESLint: EngineClass;
    FlatESLint?: EngineClass;
    loadESLint?: (options?: { useFlatConfig: boolean }) => Promise<EngineClass>;
  };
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
