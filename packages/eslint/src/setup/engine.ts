// Asks ESLint's public API what a call would do with a file, without linting it.

import {
  lastValueOf,
  readManifest,
  valuesOf,
  type Arguments,
  type Start,
} from "@monoignore/adapter";
import { baseName, findFileUp, globBases, isFile, memoize, platform } from "@monoignore/core";
import { loadEslint, type Engine } from "../eslint-api";
import { FLAT_CONFIGS } from "../eslint-versions";

/** Picks the flags that decide which files a call lints. The result is plain data. */
export function readEngineFlags(given: Arguments, directory: string, isLegacy: boolean) {
  const isOff = (name: string) => lastValueOf(given, name) === "false";
  const named = lastValueOf(given, "c", "config");
  const config = named && platform.resolve(directory, named);
  const hasNoConfig = config ? !isFile(config) : isOff("config-lookup") || isOff("eslintrc");
  const options = {
    hasNoConfig,
    isLegacy,
    ignorePatterns: valuesOf(given, "ignore-pattern"),
    ignorePath: lastValueOf(given, "ignore-path"),
    extensions: valuesOf(given, "ext").flatMap((list) => list.split(",")),
  };
  return { config: hasNoConfig ? undefined : config, options };
}

export type EngineOptions = ReturnType<typeof readEngineFlags>["options"];

export const LEGACY_CONFIGS = [
  ...[".js", ".cjs", ".yaml", ".yml", ".json", ""].map((ending) => `.eslintrc${ending}`),
  "package.json",
];

export const isLegacyConfig = (path: string) =>
  baseName(path) === "package.json"
    ? "eslintConfig" in readManifest(path).data
    : LEGACY_CONFIGS.includes(baseName(path));

/** ESLint is asked about a made-up file of this name, to learn whether it enters a folder. */
const FOLDER_PROBE = "probe.folder";

/**
 * This ESLint flag loads a TypeScript config with Node itself. Projects that lack the jiti loader
 * pass it in their scripts.
 */
const NATIVE_TYPESCRIPT = "unstable_native_nodejs_ts_config";

/** Starts ESLint with one flat config, whose patterns are relative to `cwd`. */
async function openFlatEngine({ install, options }: Start, config: string | true, cwd: string) {
  // Before version 8.57, only ESLint's list of unsupported APIs has the class for flat configs.
  const Flat =
    (await loadEslint(install).loadESLint?.({ useFlatConfig: true })) ??
    loadEslint(`${install}/lib/unsupported-api.js`).FlatESLint!;
  const { ignorePatterns, extensions } = options as EngineOptions;
  const files = [FOLDER_PROBE, ...extensions.map((ending) => `*${ending}`)].map((it) => `**/${it}`);
  // typescript-eslint infers this folder from the configs that have loaded it, and fails if there
  // are several: see `getInferredTSConfigRootDir` in
  // https://github.com/typescript-eslint/typescript-eslint/blob/main/packages/typescript-estree/src/parseSettings/candidateTSConfigRootDirs.ts
  const baseConfig = [{ files }, { languageOptions: { parserOptions: { tsconfigRootDir: cwd } } }];
  // The loader of TypeScript configs would otherwise leave a cache in the project.
  process.env.JITI_FS_CACHE = "false";
  const settings = { cwd, overrideConfigFile: config, baseConfig, ignorePatterns };
  const load = async (more: object): Promise<Engine> => {
    const engine = new Flat({ ...settings, ...more });
    await engine.calculateConfigForFile("probe.unmatched");
    return engine;
  };
  return load({}).catch((error: unknown) => {
    const stripsTypes = "typescript" in process.features && process.features.typescript;
    if (!stripsTypes || !String(error).includes("'jiti'")) throw error;
    return load({ flags: [NATIVE_TYPESCRIPT] });
  });
}

/** Starts the engine for eslintrc files, which finds them by itself. ESLint 10 has none. */
async function openLegacyEngine({ install, directory: cwd, config, options }: Start) {
  const { ESLint, loadESLint } = loadEslint(install);
  const Legacy = (await loadESLint?.({ useFlatConfig: false })) ?? ESLint;
  if (Legacy.configType === "flat") return undefined;
  const { ignorePatterns, ignorePath, hasNoConfig } = options as EngineOptions;
  const [overrideConfig, useEslintrc] = [{ ignorePatterns }, !hasNoConfig];
  return new Legacy({ cwd, overrideConfigFile: config, overrideConfig, ignorePath, useEslintrc });
}

/** Finds and loads the configs of one call, each only once. */
export function openConfigs(start: Start) {
  const { install, directory, config: passed } = start;
  const { isLegacy, hasNoConfig } = start.options as EngineOptions;
  const major = parseInt(String(readManifest(`${install}/package.json`).data.version));
  // Before version 10, the config of the working directory applies to every file. See
  // https://github.com/eslint/eslint/blob/main/lib/config/config-loader.js
  const findFlat = memoize((folder: string) => {
    if (isLegacy || (major < 9 && !findFileUp(FLAT_CONFIGS, directory))) return undefined;
    return hasNoConfig || (passed ?? findFileUp(FLAT_CONFIGS, major < 10 ? directory : folder));
  });
  const engineFor = memoize((config: string | true | undefined) =>
    config === undefined
      ? openLegacyEngine(start)
      : openFlatEngine(
          start,
          config,
          passed || config === true ? directory : platform.dirname(config),
        ),
  );

  /** A search reaches a nested config only if the configs above it do not ignore its folder. */
  async function reaches(base: string, config: string | true | undefined): Promise<boolean> {
    if (passed || typeof config !== "string") return true;
    const folder = platform.dirname(config);
    const outer = platform.within(base, folder) && findFlat(platform.dirname(folder));
    if (!outer) return true;
    const probe = `${folder}/${FOLDER_PROBE}`;
    return (await reaches(base, outer)) && !(await (await engineFor(outer))!.isPathIgnored(probe));
  }

  /** Whether the search for a folder or glob of the command line gets as far as a file's config. */
  async function isSearched(file: string, target: string): Promise<boolean> {
    const config = findFlat(platform.dirname(file));
    const bases = globBases(directory, target).map((base) => platform.resolve(directory, base));
    return reaches(bases.findLast((base) => platform.within(base, file)) ?? file, config);
  }
  return { findFlat, engineFor, isSearched };
}
