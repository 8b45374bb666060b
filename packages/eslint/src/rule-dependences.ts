// Asks ESLint which parser, plugins and rules apply to a file, to learn whether --since can leave an
// unchanged file out. Whatever is not known to read only the linted file may read anything.

import { readFileSync } from "node:fs";
import {
  disableConfigHook,
  enableCompileCache,
  findFormatter,
  lookUpRule,
  probeRules,
  valuesOfFlags,
  type Dependence,
  type OpenLinter,
} from "@monoignore/adapter";
import { isRecord, platform } from "@monoignore/core";
import { loadEslint, nameOfPart, type FileConfig, type Parsing } from "./eslint-api";
import { profile } from "./eslint-profile";
import { rules as KNOWN_RULES } from "./known-eslint-rules.json";

/** Matches the name, or the path of the main file, of each parser that reads only the linted file. */
const ONE_FILE_PARSER =
  /(^|[/\\@])(espree|typescript-eslint[/\\]parser|vue-eslint-parser)($|[/\\])/;

/** Matches the plugins whose languages, such as `json/jsonc`, read only the linted file. */
const ONE_FILE_LANGUAGES = /^@eslint\/(css|json|markdown)$/;

/** Matches the flags that can bring in rules or parsers which the config does not show. */
const ADDS_RULES = /^--(plugin|parser|parser-options|rulesdir|no-eslintrc)(=|$)/;

/** Matches a comment that configures rules, such as one that starts with `eslint import/named: 2`. */
const RULES_COMMENT = /(?:\/\*|<!--)\s*eslint\s[^]*?(?:\*\/|-->)/g;

/**
 * Lists what ESLint may read, besides the linted file, under a config. `turnedOn` names further rules
 * that the file's comments turn on. One dependence of each kind is enough to decide and to explain.
 */
export function findWhatConfigReads(
  config: FileConfig,
  turnedOn: readonly string[] = [],
): Dependence[] {
  const { parser, parserOptions = {} } = config.languageOptions ?? config;
  const { project, projectService, programs, parser: inner } = parserOptions;
  const plugins = Array.isArray(config.plugins) ? {} : (config.plugins ?? {});
  const found = new Map<Dependence["on"], string>();
  const note = (on: Dependence["on"] | "nothing", what: string) => {
    if (on !== "nothing" && !found.has(on)) found.set(on, `${what} may read other files`);
  };

  if (project || projectService || programs) note("sources", "linting with types");
  // Vue's parser hands scripts on to a second parser, or to a different one for each language.
  const isMap = isRecord(inner) && !inner.parse && !inner.parseForESLint;
  for (const each of [parser, ...(isMap ? Object.values(inner) : [inner])] as Parsing["parser"][])
    if (each && !ONE_FILE_PARSER.test(nameOfPart(each)))
      note("anything", `the parser ${nameOfPart(each)}`);
  if (config.processor && !/^(eslint-plugin-)?vue\b/.test(nameOfPart(config.processor)))
    note("anything", `the processor ${nameOfPart(config.processor)}`);
  for (const [prefix, { languages = {}, meta }] of Object.entries(plugins))
    if (prefix !== "@" && Object.values(languages).includes(config.language))
      note(
        ONE_FILE_LANGUAGES.test(meta?.name ?? "") ? "nothing" : "anything",
        `the language of ${prefix}`,
      );

  const isOn = (setting: unknown) => ![0, "off"].includes([setting].flat()[0] as string);
  const rules = Object.entries(config.rules ?? {}).filter(([, setting]) => isOn(setting));
  for (const id of [...rules.map(([id]) => id), ...turnedOn]) {
    const [, prefix = "", rule = id] = /^(@.*|[^/]*)\/(.*)$/.exec(id) ?? [];
    // A config may give a plugin any prefix, so the plugin's own name counts if it has one.
    const plugin = (plugins[prefix]?.meta?.name ?? prefix).replace(
      /\/eslint-plugin$|(?<=^|\/)eslint-plugin-/,
      "",
    );
    note(
      plugin === "prettier" ? "formatter" : lookUpRule(KNOWN_RULES, plugin, rule),
      `the rule ${id}`,
    );
  }
  return Array.from(found, ([on, reason]) => ({ on, reason }));
}

/** Lists the plugin rules that comments in a file's text configure. */
export function findRulesInComments(text: string): string[] {
  const comments = text.match(RULES_COMMENT) ?? [];
  return comments.flatMap((comment) => comment.match(/[@\w-]+\/[\w/-]+(?=["']?\s*:)/g) ?? []);
}

/** Creates an instance of the user's ESLint that finds configs as this command line would. */
async function createEngine(args: readonly string[], more: object = {}) {
  const values = (...flags: string[]) => valuesOfFlags(args, flags);
  disableConfigHook(profile.name);
  const eslint = findFormatter("eslint", process.cwd());
  if (!eslint) throw new Error("ESLint is not installed");
  const api = loadEslint(eslint.directory);
  const ESLint = (await api.loadESLint?.()) ?? api.ESLint;
  const files = values("--ext")
    .flatMap((list) => list.split(","))
    .map((ending) => `**/*${ending}`);
  return new ESLint({
    overrideConfigFile:
      values("--config", "-c").at(-1) ?? (args.includes("--no-config-lookup") || null),
    ignore: !args.includes("--no-ignore"),
    ...(values("--flag").length > 0 && { flags: values("--flag") }),
    ...(ESLint.configType === "flat" && files.length > 0 && { overrideConfig: { files } }),
    ...more,
  });
}

export const openEslint: OpenLinter = async (args) => {
  if (Number(valuesOfFlags(args, ["--max-warnings"]).at(-1)) > 0)
    return "--max-warnings counts over all files";
  const flag =
    args.find((word) => ADDS_RULES.test(word)) ??
    (valuesOfFlags(args, ["--rule"]).join().includes("/") && "--rule");
  if (flag) return `${flag} may bring rules that read other files`;

  const engine = await createEngine(args);
  // ESLint gives the same config object for all files with the same settings.
  const known = new WeakMap<FileConfig, Dependence[]>();
  return async (file) => {
    const config = await engine.calculateConfigForFile(file).catch(ignoreMissingConfig);
    if (!config) return [];
    const hasPlugins = Object.keys(config.plugins ?? {}).some((prefix) => prefix !== "@");
    const turnedOn = hasPlugins ? findRulesInComments(readFileSync(file, "latin1")) : [];
    if (turnedOn.length > 0) return findWhatConfigReads(config, turnedOn);
    return known.get(config) ?? known.set(config, findWhatConfigReads(config)).get(config)!;
  };
};

/** ESLint throws for a file that has no config above it, but such a file has no rules either. */
function ignoreMissingConfig(error: { messageTemplate?: string }): undefined {
  if (!/^(config-file-missing|no-config-found)$/.test(error.messageTemplate ?? ""))
    throw error as Error;
}

/**
 * Asks ESLint in the process in which it is about to run, so that the run finds its configs and
 * plugins already loaded. Resolves to undefined if that would load a config which the run would not.
 */
export async function probeBeforeRun(args: readonly string[], files: readonly string[]) {
  const emitWarning = process.emitWarning.bind(process) as (...args: unknown[]) => void;
  // The run creates an ESLint of its own, which gives ESLint's warnings again.
  process.emitWarning = (...warning: unknown[]) => {
    if (!String(warning[1]).startsWith("ESLint")) emitWarning(...warning);
  };
  try {
    enableCompileCache();
    const isSafe = await runLoadsAllConfigs(args, files).catch(() => false);
    return isSafe ? await probeRules(openEslint, args, files) : undefined;
  } finally {
    process.emitWarning = emitWarning;
  }
}

/**
 * Whether ESLint is going to load the config of each of these files anyway. Loading any other could
 * change the result: typescript-eslint, for one, fails if it sees configs from several folders.
 * It throws in eslintrc mode, where ESLint cannot name a file's config.
 */
async function runLoadsAllConfigs(args: readonly string[], files: readonly string[]) {
  const engine = await createEngine(args);
  const configs = new Set<string>();
  for (const folder of new Set(files.map(platform.dirname))) {
    const config = await engine.findConfigFile!(`${folder}/file`);
    if (config) configs.add(platform.toSlashes(config));
  }
  if (configs.size > 1 && !args.includes(".")) return false;
  // ESLint's walk does not enter a folder that the config above it ignores.
  for (const config of [...configs].sort((a, b) => a.length - b.length).slice(1)) {
    const outer = await engine.findConfigFile!(platform.dirname(config));
    const asOuter =
      outer &&
      (await createEngine(args, {
        overrideConfigFile: outer,
        cwd: platform.dirname(platform.toSlashes(outer)),
      }));
    if (asOuter && (await asOuter.isPathIgnored(config))) return false;
  }
  return true;
}
