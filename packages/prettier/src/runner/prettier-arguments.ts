import {
  createFlagTable,
  isOlder,
  isOn,
  lastValueOf,
  lookUpFlags,
  parseArguments,
  toKebabCase,
  valuesOf,
  type Arguments,
  type FlagSyntax,
  type NodePackage,
} from "@monoignore/adapter";
import { importPrettier, type PluginOptions } from "../prettier-package";

/**
 * Prettier has two command lines, the classic one and the new one. This says which of them will
 * run.
 */
export interface CommandLine {
  readonly isNewCli: boolean;
  /** This is true if the runner may use this command line's internal APIs. */
  readonly isTested: boolean;
  /**
   * This holds the flag that chose the command line, if any. Prettier removes it before it reads
   * the rest.
   */
  readonly choice: string[];
  readonly args: string[];
}

/** A run that uses only these flags need not ask Prettier which flags take a value. */
const USUAL_FLAGS = createFlagTable(
  `c l u v w bracket-same-line bracket-spacing cache check check-ignore-pragma color debug-benchmark
  debug-check debug-print-ast debug-print-comments debug-print-doc editorconfig
  error-on-unmatched-pattern experimental-ternaries ignore-unknown insert-pragma
  jsx-bracket-same-line jsx-single-quote list-different plugin-search require-pragma semi
  single-attribute-per-line single-quote support-info use-tabs version vue-indent-script-and-style
  with-node-modules write`,
  `h arrow-parens cache-location cache-strategy config config-path config-precedence cursor-offset
  debug-repeat embedded-language-formatting end-of-line experimental-operator-position file-info
  find-config-path help html-whitespace-sensitivity ignore-path log-level loglevel object-wrap
  parallel-workers parser plugin plugin-search-dir print-width prose-wrap quote-props range-end
  range-start stdin-filepath tab-width trailing-comma`,
);

// https://github.com/prettier/prettier/blob/main/src/cli/options/parse-cli-arguments.js
const CLASSIC_SYNTAX: FlagSyntax = {
  takesValue: (name) => USUAL_FLAGS.get(name) ?? false,
  pattern: /^(--?)([^=]+)(?:=(.*))?$/s,
  isOptionalValue: (_, word) => word === "true" || word === "false",
  toTarget: (word) => word,
};

// https://github.com/prettier/prettier-cli/blob/main/src/bin.ts
const NEW_CLI_SYNTAX: FlagSyntax = {
  ...CLASSIC_SYNTAX,
  // On the new command line, a flag's value also begins at a digit, a slash or a final dash.
  pattern: /^(--?)([^=]+?)(?:(?:=|(?<=[a-z].*)(?=[\d/]|-$))(.*))?$/is,
  splitsOffTarget: () => true,
  // The new command line escapes glob characters after `--`, and takes quotes off a word before it.
  toTarget: (word, isAfterDashes) =>
    isAfterDashes
      ? word.replace(/\\.|[*?!^{}[\]]/gs, (special) => special.padStart(2, "\\"))
      : word.replace(/^(['"])(\1*)(.*)(\1\2)$/, "$3"),
};

export function chooseCommandLine(
  { version }: NodePackage,
  args: readonly string[],
): Omit<CommandLine, "isTested"> {
  const isClassicDefault = isOlder(version, "4.0");
  const [flag, variable] = isClassicDefault
    ? ["--experimental-cli", "PRETTIER_EXPERIMENTAL_CLI"]
    : ["--legacy-cli", "PRETTIER_LEGACY_CLI"];
  const hasBoth = !isOlder(version, "3.6");
  const at = hasBoth ? args.indexOf(flag) : -1;
  const isSwitched = at >= 0 || (hasBoth && Boolean(process.env[variable]));
  return {
    isNewCli: isSwitched === isClassicDefault,
    choice: at < 0 ? [] : [flag],
    args: args.filter((_, index) => index !== at),
  };
}

/**
 * Parses a command line. If it has an unusual flag, Prettier and its plugins are asked about that
 * flag.
 */
export async function readArguments(prettier: NodePackage, line: CommandLine): Promise<Arguments> {
  const syntax = line.isNewCli ? NEW_CLI_SYNTAX : CLASSIC_SYNTAX;
  const first = parseArguments(line.args, syntax);
  if (first.flags.every(({ names }) => USUAL_FLAGS.has(names.at(-1)!))) return first;

  const table = new Map(USUAL_FLAGS);
  try {
    const { options } = await (
      await importPrettier(prettier)
    ).getSupportInfo(pluginOptionsOf(first));
    for (const { name, cliName, type } of options)
      table.set(cliName ?? toKebabCase(name), type !== "boolean");
  } catch {
    // A plugin that does not load is left for Prettier to report in its own words.
  }
  // The classic command line gives an unknown flag the next word. Where that is not certain, the
  // word counts as a target, because a target mistaken for a value would reach Prettier unchecked.
  const takesValue = lookUpFlags(prettier, table, line.isTested && !line.isNewCli);
  return parseArguments(line.args, { ...syntax, takesValue });
}

/**
 * Returns the options that load the plugins of the user's flags, together with those of a config.
 */
export function pluginOptionsOf(given: Arguments, config?: PluginOptions | null): PluginOptions {
  const typed = valuesOf(given, "plugin-search-dir");
  const folders = typed.length > 0 ? typed : config?.pluginSearchDirs;
  return {
    plugins: [...valuesOf(given, "plugin"), ...(config?.plugins ?? [])],
    pluginSearchDirs: lastValueOf(given, "plugin-search") === "false" ? false : folders,
  };
}

/** Tells whether Prettier rewrites files when it is given these arguments. */
export const hasWriteFlag = (args: readonly string[]) =>
  isOn(parseArguments(args, CLASSIC_SYNTAX), "w", "write");
