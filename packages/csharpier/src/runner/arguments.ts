import { MonoignoreError, readText, tryStat } from "@monoignore/core";

const TAKES_VALUE = new Set([
  "--config-path",
  "--ignore-path",
  "--stdin-path",
  "--log-format",
  "--log-level",
]);
const ASKS_FOR_TEXT = new Set(["--help", "-h", "-?", "--version"]);

export interface CsharpierArguments {
  readonly subcommand: string;
  /** Every option with its value, but for `--ignore-path`, which the runner applies itself. */
  readonly flags: string[];
  readonly paths: string[];
  readonly values: Map<string, string>;
}

/** Undefined for a call that formats nothing, such as `server` or `--help`. */
export function parseArguments(typed: readonly string[]): CsharpierArguments | undefined {
  const args = expandResponseFiles(typed, 0);
  // Directives such as `[diagram]` come before the subcommand.
  const start = args.findIndex((argument) => !/^\[.*\]$/.test(argument));
  const subcommand = args[start];
  if (subcommand !== "format" && subcommand !== "check") return undefined;

  const parsed: CsharpierArguments = { subcommand, flags: [], paths: [], values: new Map() };
  for (let at = start + 1; at < args.length; at++) {
    const argument = args[at]!;
    if (argument === "--") return { ...parsed, paths: parsed.paths.concat(args.slice(at + 1)) };
    if (ASKS_FOR_TEXT.has(argument)) return undefined;
    const [, name, attached] = /^(--[^=:]+)(?:[=:](.*))?$/s.exec(argument) ?? [];
    if (!name || tryStat(argument)) {
      parsed.paths.push(argument);
      continue;
    }

    const next = args[at + 1];
    const takesNext =
      attached === undefined &&
      next !== undefined &&
      (TAKES_VALUE.has(name) || /^(true|false)$/i.test(next));
    if (takesNext) at++;
    parsed.values.set(name, attached ?? (takesNext ? next : ""));
    if (name !== "--ignore-path") parsed.flags.push(argument, ...(takesNext ? [next] : []));
  }
  return parsed;
}

/** CSharpier would read the paths in an `@file` without our having seen them. */
function expandResponseFiles(args: readonly string[], depth: number): string[] {
  return args.flatMap((argument) => {
    if (!argument.startsWith("@") || tryStat(argument)) return [argument];
    const text = readText(argument.slice(1))?.text;
    if (text === undefined) return [argument];
    if (depth > 10)
      throw new MonoignoreError(`the response file ${argument.slice(1)} includes itself`);
    const words = text.replace(/^\s*#.*/gm, "").match(/(?:"[^"\n]*"|[^\s"])+/g) ?? [];
    return expandResponseFiles(
      words.map((word) => word.replaceAll('"', "")),
      depth + 1,
    );
  });
}
