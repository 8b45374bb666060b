import { createRequire } from "node:module";
import { cannotDrive, enableCompileCache, type NodePackage } from "@monoignore/adapter";
import { causeOf, platform } from "@monoignore/core";
import type { EngineClass } from "./engine";

// All that the runner uses of ESLint's private parts. If one is missing, the run stops here.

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
  /** Has ESLint's command line use this class in place of its own. */
  readonly substitute: (replacement: EngineClass) => void;
}

/** A match: a path, or in early versions of ESLint 9 an object that holds it. */
type Found = string | { readonly filePath: string };

export function loadInternals(eslint: NodePackage, cwd: string): Internals {
  enableCompileCache();
  const load = <T>(file: string): T => {
    try {
      return createRequire(eslint.bin)(`${eslint.directory}/lib/${file}`) as T;
    } catch (error) {
      throw cannotDrive(eslint, causeOf(error).split("\n")[0]!);
    }
  };
  const exported = load<{ ESLint?: EngineClass }>("eslint/eslint.js");
  const { ESLint } = exported;
  const { findFiles } = load<{ findFiles?: (options: object) => Promise<Found[]> }>(
    "eslint/eslint-helpers.js",
  );
  if (!ESLint || !findFiles) throw cannotDrive(eslint, "its modules are not laid out as expected");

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
      if (!isTaken) throw cannotDrive(eslint, "its command line does not use the ESLint class");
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
