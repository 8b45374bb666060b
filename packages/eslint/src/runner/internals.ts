import { createRequire } from "node:module";
import type { NodePackage } from "@monoignore/adapter";
import { platform } from "@monoignore/core";
import type { EngineClass } from "./engine";

// All that the runner uses of ESLint's private parts. If one is missing, the public route is taken.

export interface Search {
  readonly mayEnter: (folder: string) => boolean;
  /** Called for every file that the search passes, whether or not it matches. */
  readonly onFile?: () => void;
  /** Throw ESLint's own error if nothing matches. */
  readonly mustMatch?: boolean;
}

export interface Internals {
  readonly ESLint: EngineClass;
  /** The files that a pattern matches in ESLint's dialect, whatever the config says. */
  readonly findFiles: (pattern: string, search: Search) => Promise<string[]>;
  /** Has ESLint's command line use this class in place of its own. False if it does not. */
  readonly substitute: (replacement: EngineClass) => boolean;
}

/** A match: a path, or in early versions of ESLint 9 an object that holds it. */
type Found = string | { readonly filePath: string };

export function loadInternals(eslint: NodePackage, cwd: string): Internals | undefined {
  const load = <T>(file: string): Partial<T> => {
    try {
      return createRequire(eslint.bin)(`${eslint.directory}/lib/${file}`) as T;
    } catch {
      return {};
    }
  };
  const exported = load<{ ESLint: EngineClass }>("eslint/eslint.js");
  const { ESLint } = exported;
  const { findFiles } = load<{ findFiles: (options: object) => Promise<Found[]> }>(
    "eslint/eslint-helpers.js",
  );
  if (!ESLint || !findFiles) return undefined;

  return {
    ESLint,
    async findFiles(pattern, search) {
      const options = { patterns: [pattern], cwd, globInputPaths: true };
      const found = await findFiles({ ...options, ...standInForConfig(search) });
      return found.map((file) =>
        platform.toSlashes(typeof file === "string" ? file : file.filePath),
      );
    },
    substitute(replacement) {
      let isTaken = false;
      Object.defineProperty(exported, "ESLint", { get: () => ((isTaken = true), replacement) });
      load("cli.js");
      // A plugin that starts an ESLint of its own gets the real one.
      Object.defineProperty(exported, "ESLint", { value: ESLint });
      return isTaken;
    },
  };
}

/** Early versions of ESLint 9 take `configs`, later ones `configLoader`. */
function standInForConfig({ mayEnter, onFile, mustMatch = false }: Search): object {
  const configs = {
    isDirectoryIgnored: (folder: string) => !mayEnter(folder),
    isFileIgnored: () => (onFile?.(), false),
    getConfig: () => (onFile?.(), {}),
  };
  const loadConfigs = () => configs;
  return {
    errorOnUnmatchedPattern: mustMatch,
    configs,
    configLoader: { loadConfigArrayForFile: loadConfigs, loadConfigArrayForDirectory: loadConfigs },
  };
}
