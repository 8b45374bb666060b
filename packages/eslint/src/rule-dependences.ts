// Asks ESLint which parser, plugins and rules apply to a file, to learn whether --since can leave an
// unchanged file out. Whatever is not known to read only the linted file may read anything.

import { readFileSync } from "node:fs";
import {
  COUNTS_ALL_WARNINGS,
  disableConfigHook,
  enableCompileCache,
  isOn,
  lastValueOf,
  lookUpRule,
  mayReadOtherFiles,
  requireFormatter,
  untraced,
  valuesOf,
  type Arguments,
  type ConfigProbe,
  type Dependence,
} from "@monoignore/adapter";
import { isRecord, memoize } from "@monoignore/core";
import {
  loadEslint,
  nameOfPart,
  silenceIgnoreFileWarning,
  type FileConfig,
  type Parsing,
} from "./eslint-api";
import { profile } from "./eslint-profile";
import { rules as KNOWN_RULES } from "./known-eslint-rules.json";

/** Matches the name, or the path of the main file, of each parser that reads only the linted file. */
const ONE_FILE_PARSER =
  /(^|[/\\@])(espree|typescript-eslint[/\\]parser|vue-eslint-parser)($|[/\\])/;

/** Matches the plugins whose languages, such as `json/jsonc`, read only the linted file. */
const ONE_FILE_LANGUAGES = /^@eslint\/(css|json|markdown)$/;

/** These flags can bring in rules or parsers which the config does not show. */
const ADD_RULES = ["plugin", "parser", "parser-options", "rulesdir", "eslintrc"];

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
  const found = new Map<Dependence["on"], Dependence>();
  const note = (on: Dependence["on"] | "nothing", what: string) => {
    if (on !== "nothing" && !found.has(on)) found.set(on, mayReadOtherFiles(what, on));
  };

  if (project || projectService || programs) note("anything", "linting with types");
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

  const isEnabled = (setting: unknown) => ![0, "off"].includes([setting].flat()[0] as string);
  const rules = Object.entries(config.rules ?? {}).filter(([, setting]) => isEnabled(setting));
  for (const id of [...rules.map(([id]) => id), ...turnedOn]) {
    const [, prefix = "", rule = id] = /^(@.*|[^/]*)\/(.*)$/.exec(id) ?? [];
    // A config may give a plugin any prefix, so the plugin's own name counts if it has one.
    const plugin = (plugins[prefix]?.meta?.name ?? prefix).replace(
      /\/eslint-plugin$|(?<=^|\/)eslint-plugin-/,
      "",
    );
    note(lookUpRule(KNOWN_RULES, plugin, rule), `the rule ${id}`);
  }
  return [...found.values()];
}

/** Lists the plugin rules that comments in a file's text configure. */
export function findRulesInComments(text: string): string[] {
  const comments = text.match(RULES_COMMENT) ?? [];
  return comments.flatMap((comment) => comment.match(/[@\w-]+\/[\w/-]+(?=["']?\s*:)/g) ?? []);
}

/** Creates an instance of the user's ESLint that finds configs as this command line would. */
async function createEngine(given: Arguments) {
  disableConfigHook(profile.name);
  enableCompileCache();
  silenceIgnoreFileWarning();
  const api = loadEslint(requireFormatter("eslint").directory);
  const ESLint = (await api.loadESLint?.()) ?? api.ESLint;
  const listOf = (name: string) => valuesOf(given, name).flatMap((list) => list.split(","));
  const files = listOf("ext").map((ending) => `**/*${ending}`);
  const isLookupOff = lastValueOf(given, "config-lookup") === "false";
  return new ESLint({
    overrideConfigFile: lastValueOf(given, "c", "config") ?? (isLookupOff || null),
    ignore: lastValueOf(given, "ignore") !== "false",
    ...(isOn(given, "flag") && { flags: listOf("flag") }),
    ...(ESLint.configType === "flat" && files.length > 0 && { overrideConfig: { files } }),
  });
}

function findWhatFlagsRead(given: Arguments): Dependence[] | undefined {
  if (Number(lastValueOf(given, "max-warnings")) > 0) return [COUNTS_ALL_WARNINGS];
  const flag = given.flags.find(
    ({ names: [name], value }) =>
      ADD_RULES.includes(name!) || (name === "rule" && value.includes("/")),
  );
  return flag && [mayReadOtherFiles(`a rule under ${flag.words[0]}`)];
}

export const openEslint: ConfigProbe["open"] = async (given) => {
  const engine = await createEngine(given);
  const ofFlags = findWhatFlagsRead(given);
  // ESLint gives the same config object for all files with the same settings.
  const ofConfig = memoize((config: FileConfig) => findWhatConfigReads(config));
  return async (file) => {
    const config = await engine.calculateConfigForFile(file).catch(ignoreMissingConfig);
    // A flag may supply the config that a file lacks.
    if (!config) return /\.[cm]?[jt]sx?$/.test(file) ? ofFlags : undefined;
    const hasPlugins = Object.keys(config.plugins ?? {}).some((prefix) => prefix !== "@");
    const text = hasPlugins ? untraced(() => readFileSync(file, "latin1")) : "";
    const turnedOn = findRulesInComments(text);
    return (
      ofFlags ?? (turnedOn.length > 0 ? findWhatConfigReads(config, turnedOn) : ofConfig(config))
    );
  };
};

/** ESLint throws for a file that has no config above it, but such a file has no rules either. */
function ignoreMissingConfig(error: { messageTemplate?: string }): undefined {
  if (!/^(config-file-missing|no-config-found)$/.test(error.messageTemplate ?? ""))
    throw error as Error;
}
