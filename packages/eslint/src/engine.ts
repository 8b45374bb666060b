import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { readManifest, type ExportKind, type Start } from "@monoignore/adapter";
import { baseName } from "@monoignore/core";
import { loadEslint, type Engine } from "./eslint-api";

/** What a call's flags tell the probe. */
export interface EngineOptions {
  readonly hasNoConfig: boolean;
  readonly isLegacy: boolean;
  readonly ignorePatterns: string[];
  readonly ignorePath: string | undefined;
  readonly extensions: string[];
}

export const LEGACY_CONFIGS = [
  ...[".js", ".cjs", ".yaml", ".yml", ".json", ""].map((ending) => `.eslintrc${ending}`),
  "package.json",
];

export const isLegacyConfig = (path: string) =>
  baseName(path) === "package.json"
    ? "eslintConfig" in readManifest(path).data
    : LEGACY_CONFIGS.includes(baseName(path));

/** ESLint is asked about a made-up file of this name, to learn whether it enters a folder. */
export const FOLDER_PROBE = "probe.folder";

/**
 * This ESLint flag loads a TypeScript config with Node itself. Projects that lack the jiti loader
 * pass it in their scripts.
 */
const NATIVE_TYPESCRIPT = "unstable_native_nodejs_ts_config";

/** Starts ESLint with one flat config, whose patterns are relative to `cwd`. */
export async function openFlatEngine(
  { install, options }: Start,
  config: string | true,
  cwd: string,
) {
  const { ESLint, loadESLint } = loadEslint(install);
  const Flat = (await loadESLint?.({ useFlatConfig: true })) ?? ESLint;
  const { ignorePatterns, extensions } = options as EngineOptions;
  const files = [FOLDER_PROBE, ...extensions.map((ending) => `*${ending}`)].map((it) => `**/${it}`);
  // typescript-eslint infers this folder from the configs that have loaded it, and fails if there
  // are several: see `getInferredTSConfigRootDir` in
  // https://github.com/typescript-eslint/typescript-eslint/blob/main/packages/typescript-estree/src/parseSettings/candidateTSConfigRootDirs.ts
  const baseConfig = [{ files }, { languageOptions: { parserOptions: { tsconfigRootDir: cwd } } }];
  // The loader of TypeScript configs would otherwise leave a cache in the project.
  process.env.JITI_FS_CACHE = "false";
  const load = async (more: object): Promise<Engine> => {
    const engine = new Flat({
      cwd,
      overrideConfigFile: config,
      baseConfig,
      ignorePatterns,
      ...more,
    });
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
export async function openLegacyEngine({ install, directory: cwd, config, options }: Start) {
  const { ESLint, loadESLint } = loadEslint(install);
  const Legacy = (await loadESLint?.({ useFlatConfig: false })) ?? ESLint;
  if (Legacy.configType === "flat") return undefined;
  const { ignorePatterns, ignorePath, hasNoConfig } = options as EngineOptions;
  const [overrideConfig, useEslintrc] = [{ ignorePatterns }, !hasNoConfig];
  return new Legacy({ cwd, overrideConfigFile: config, overrideConfig, ignorePath, useEslintrc });
}

interface Jiti {
  createJiti: (from: string, options: object) => { import: (id: string) => Promise<unknown> };
}

/** Imports a config as ESLint does, since its API does not tell what a config exports. */
export async function findExportKind(config: string, install: string): Promise<ExportKind> {
  const loadJiti = () => createRequire(`${install}/package.json`)("jiti") as Jiti;
  const { default: value } = (await (config.endsWith("ts")
    ? loadJiti().createJiti(config, { interopDefault: false }).import(config)
    : import(pathToFileURL(config).href))) as { default: object };
  if (!("then" in value)) return Array.isArray(value) ? "array" : "object";
  return "append" in value ? "composer" : "promise";
}
