import { asPathArgument } from "@monoignore/adapter";
import { lstat, MonoignoreError, readText } from "@monoignore/core";

// https://github.com/belav/csharpier/blob/1.3.0/Src/CSharpier.Cli/FormattingCommands.cs
const SUBCOMMANDS = ["format", "check", "server", "pipe-files"];
const HELP = ["--help", "-h", "-?", "/h", "/?"];
const TAKES_VALUE = /^--((config|ignore|stdin)-path|log-(format|level)|server-port)$/;
const SWITCH =
  /^--(no-cache|use-cache|no-msbuild-check|include-generated|skip-validation|skip-write|write-stdout|(syntax-errors|compilation-errors|unformatted)-as-warnings)$/;

export interface Arguments {
  /**
   * The arguments up to and including the subcommand. Directives such as `[parse]` may come before
   * it.
   */
  readonly start: readonly string[];
  readonly subcommand: string;
  /**
   * The options to pass on, with their values. `--ignore-path` is left out, because the runner
   * applies that file itself.
   */
  readonly flags: string[];
  /**
   * The path arguments. CSharpier treats any word that is not one of its options as a path, even
   * `--version`.
   */
  readonly paths: string[];
  /** Maps each option's name to its value. An option without a value maps to "true" or "false". */
  readonly values: Map<string, string>;
}

/**
 * Parses CSharpier's command line. If the command can only print help, a version or a usage error,
 * the result is `passOn`: arguments that are safe to run as they are.
 */
export function parseArguments(
  typed: readonly string[],
): Arguments | { passOn: readonly string[] } {
  const args = expandResponseFiles(typed, 0);
  const at = args.findIndex((argument) => !/^\[.*\]$/.test(argument));
  const subcommand = args[at] ?? "";
  if (!SUBCOMMANDS.includes(subcommand)) return { passOn: requireHarmless(args) };

  const start = args.slice(0, at + 1);
  const parsed: Arguments = { start, subcommand, flags: [], paths: [], values: new Map() };
  const rest = args.slice(at + 1).reverse();
  for (let argument = rest.pop(); argument !== undefined; argument = rest.pop()) {
    const [, name = "", attached] = /^(--[^=:]+)(?:[=:](.*))?$/s.exec(argument) ?? [];
    const isOption = TAKES_VALUE.test(name) || SWITCH.test(name);
    if (argument === "--") {
      for (const path of rest.splice(0).reverse()) parsed.paths.push(asPathArgument(path));
    } else if (HELP.includes(argument) && !lstat(argument)) {
      return { passOn: [...start, "--help"] };
    } else if (isOption && !lstat(argument)) {
      readOption(parsed, name, attached || undefined, rest);
    } else {
      parsed.paths.push(argument);
    }
  }
  return parsed;
}

/**
 * Records one option in `parsed`, and takes its value from `rest` if it has one there. `rest` holds
 * the unread arguments in reverse order.
 */
function readOption(parsed: Arguments, name: string, attached: string | undefined, rest: string[]) {
  const isSwitch = SWITCH.test(name);
  const offered = attached ?? (rest.at(-1) === "--" ? undefined : rest.at(-1));
  const value = isSwitch
    ? /^\s*(true|false)\s*$/i.exec(offered ?? "")?.[1]?.toLowerCase()
    : offered;
  if (attached === undefined && value !== undefined) rest.pop();
  // CSharpier reads `--no-cache=src` as the switch `--no-cache` followed by the path `src`.
  if (attached !== undefined && value === undefined) parsed.paths.push(asPathArgument(attached));

  // The runner handles the first `--ignore-path` itself. A second one, or one without a value, is
  // passed on so that CSharpier reports the error.
  const isOurs = name === "--ignore-path" && value !== undefined && !parsed.values.has(name);
  if (!isOurs)
    parsed.flags.push(
      ...(value === undefined ? [name] : attached ? [`${name}=${value}`] : [name, value]),
    );
  if (isSwitch || value !== undefined) parsed.values.set(name, value ?? "true");
}

/**
 * Checks a command line that does not start with a subcommand. CSharpier also accepts a subcommand
 * later in the line, and would then format ignored files, so such a line is refused.
 */
function requireHarmless(args: readonly string[]): readonly string[] {
  const hidden = args.find((argument) => SUBCOMMANDS.includes(argument));
  if (hidden === undefined) return args;
  if (args.some((argument) => HELP.includes(argument))) return [hidden, "--help"];
  throw new MonoignoreError(`${hidden} must come first, as in: monoignore csharpier ${hidden}`);
}

/**
 * Replaces each `@file` argument with the arguments in that file. Otherwise CSharpier would read
 * paths from it that monoignore has not checked.
 */
function expandResponseFiles(args: readonly string[], depth: number): string[] {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return args.flatMap((argument, index) => {
    if (!argument.startsWith("@") || index > end) return [argument];
    if (lstat(argument)) return [asPathArgument(argument)];
    const file = argument.slice(1);
    const text = readText(file)?.text;
    if (text === undefined && lstat(file))
      throw new MonoignoreError(`the response file ${file} is not a regular file`);
    if (text === undefined) return [argument];
    if (depth > 10) throw new MonoignoreError(`the response file ${file} includes itself`);
    const words = text.replace(/^\s*#.*/gm, "").match(/(?:"[^"\n]*"|[^\s"])+/g) ?? [];
    return expandResponseFiles(
      words.map((word) => word.replaceAll('"', "")),
      depth + 1,
    );
  });
}
