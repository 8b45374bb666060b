import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import {
  toFailure,
  type Answer,
  type ExportKind,
  type Start,
  type WrittenFile,
} from "@monoignore/adapter";
import { findFileUp, isDirectory, isRecord, memoize, platform } from "@monoignore/core";
import { fingerprint, isScript, serveProbe } from "@monoignore/setup";
import { isLegacyConfig, LEGACY_CONFIGS, openConfigs, type EngineOptions } from "./engine";
import { nameOfPart, type Engine } from "../eslint-api";
import { fixOwnLines, listNewProblems, silenceRules } from "./fix-own-lines";

/** ESLint gives one object to all files that match the same entries, so each is hashed once. */
const hashOf = memoize((config: { rules?: object }) => fingerprint(config.rules ?? {}));

const formatters = memoize((start: string) => open(JSON.parse(start) as Start));

serveProbe(({ install, directory, config, options }) =>
  Promise.resolve(formatters(JSON.stringify({ install, directory, config, options }))),
);

function open(start: Start) {
  const { install, config: passed } = start;
  const { hasNoConfig, extensions } = start.options as EngineOptions;
  const { findFlat, engineFor, isSearched } = openConfigs(start);
  const kindOf = memoize((config: string) =>
    findExportKind(config, install).catch(() => undefined),
  );

  async function askLegacy(file: string, target: string | undefined): Promise<Answer> {
    const engine = await engineFor(undefined);
    const config =
      passed ?? findFileUp(LEGACY_CONFIGS, platform.dirname(file), { accept: isLegacyConfig });
    if (!engine || !(config || hasNoConfig) || (await engine.isPathIgnored(file)))
      return { config, isHandled: false };
    // Without `--ext`, a folder yields its .js files and those that an entry of `overrides` matches.
    const read = async (path: string) => fingerprint(await engine.calculateConfigForFile(path));
    const isFound =
      !target ||
      !isDirectory(target) ||
      (extensions.length > 0
        ? extensions.some((ending) => file.endsWith(ending))
        : file.endsWith(".js") || (await read(file)) !== (await read(`${file}.unmatched`)));
    return { config, isHandled: isFound };
  }

  return {
    async ask(file: string, target: string | undefined): Promise<Answer> {
      const found = findFlat(platform.dirname(file));
      if (found === undefined) return askLegacy(file, target);
      const config = found === true ? undefined : found;
      if (target && !(await isSearched(file, target))) return { config, isHandled: false };
      try {
        const merged = await (await engineFor(found))!
          .calculateConfigForFile(file)
          .catch(asInvalid);
        const exportKind = config === undefined ? undefined : await kindOf(config);
        const settings = merged && hashOf(merged);
        return { config, exportKind, settings, isHandled: Boolean(merged) };
      } catch (error) {
        return { config, isHandled: false, ...toFailure(error) };
      }
    },
    review: async (file: WrittenFile) =>
      review(await engineFor(findFlat(platform.dirname(file.path))), file),
  };
}

interface Jiti {
  createJiti: (from: string, options: object) => { import: (id: string) => Promise<unknown> };
}

/** Imports a config as ESLint does, since its API does not tell what a config exports. */
async function findExportKind(config: string, install: string): Promise<ExportKind> {
  const loadJiti = () => createRequire(`${install}/package.json`)("jiti") as Jiti;
  const { default: value } = (await (config.endsWith("ts")
    ? loadJiti().createJiti(config, { interopDefault: false }).import(config)
    : import(pathToFileURL(config).href))) as { default: object };
  if (!("then" in value)) return Array.isArray(value) ? "array" : "object";
  return "append" in value ? "composer" : "promise";
}

/**
 * Treats ESLint's error about an invalid merged config as the answer that the file is not ignored.
 * The error may concern a file type that the project never lints.
 */
function asInvalid(error: unknown): { rules: object } {
  const { message } = error as Error;
  if (!/^Key "|^Could not find plugin/.test(message)) throw error;
  return { rules: [message] };
}

async function review(eslint: Engine | undefined, { path, original, text }: WrittenFile) {
  // With an eslintrc config, ESLint would parse any file as JavaScript. Projects never pass it data
  // files, so those are not linted here either.
  const isPassedOver = !eslint || (!eslint.findConfigFile && !isScript(path));
  if (isPassedOver || (await eslint.isPathIgnored(path))) return { text, problems: [] };
  if (original === undefined && (await needsTsconfig(eslint, path)))
    return { text, problems: ["typed linting rejects a new module that no tsconfig lists"] };

  const lint = async (code: string) => {
    const results = await eslint.lintText(code, { filePath: path, warnIgnored: false });
    return results.flatMap(({ messages }) => messages);
  };
  // A data file cannot always hold a comment that turns a rule off.
  if (!isScript(path)) return { text, problems: await listNewProblems(original, text, lint) };
  return original === undefined ? silenceRules(text, lint) : fixOwnLines(original, text, lint);
}

/**
 * Tells whether typescript-eslint requires this file to be listed in a tsconfig, which a file that
 * is not on disk yet never is. Linting the file would show the same, but only after a slow
 * compilation.
 */
async function needsTsconfig(eslint: Engine, path: string): Promise<boolean> {
  const config = await eslint.calculateConfigForFile(path);
  const { parser, parserOptions } = config?.languageOptions ?? config ?? {};
  // Other parsers pay no heed to these options, which a config may set for all files.
  if (!nameOfPart(parser ?? "").includes("typescript-eslint")) return false;
  const { project, projectService } = parserOptions ?? {};
  if (isRecord(projectService)) return !projectService.allowDefaultProject;
  return Boolean(projectService) || Boolean(project);
}
