import type { NodePackage } from "@monoignore/adapter";
import { importApi } from "../api";

/** Prettier's options that take no value, besides every `--no-*`. Any other takes one, as there. */
const SWITCHES = new Set(
  `c l u v w bracket-same-line bracket-spacing cache check check-ignore-pragma color debug-benchmark
  debug-check debug-print-ast debug-print-comments debug-print-doc editorconfig
  error-on-unmatched-pattern experimental-cli experimental-ternaries ignore-unknown insert-pragma
  jsx-bracket-same-line jsx-single-quote list-different parallel require-pragma semi
  single-attribute-per-line single-quote support-info use-tabs version vue-indent-script-and-style
  with-node-modules write`.split(/\s+/),
);

export interface PrettierArguments {
  /** Every option with its value, as typed. */
  readonly flags: string[];
  readonly paths: string[];
  /** The last value of each option; "true" for a switch. */
  readonly values: Map<string, string>;
  readonly plugins: string[];
}

function parseArguments(
  args: readonly string[],
  moreSwitches: readonly string[] = [],
): PrettierArguments {
  const flags: string[] = [];
  const paths: string[] = [];
  const values = new Map<string, string>();
  const plugins: string[] = [];

  for (let at = 0; at < args.length; at++) {
    const argument = args[at]!;
    if (argument === "--")
      return { flags, values, plugins, paths: paths.concat(args.slice(at + 1)) };
    const [, dashes, word, attached] = /^(--?)([^=]+)(?:=(.*))?$/s.exec(argument) ?? [];
    if (!word) {
      paths.push(argument);
      continue;
    }

    flags.push(argument);
    const names = dashes === "--" ? [word] : [...word];
    const name = names.at(-1)!;
    const next = args[at + 1];
    const mayTakeNext = attached === undefined && next !== undefined && !name.startsWith("no-");
    const isSwitch = SWITCHES.has(name) || moreSwitches.includes(name);
    const takesNext =
      mayTakeNext && (isSwitch ? /^(true|false)$/.test(next) : !/^--?[^-]|^--$/.test(next));
    if (takesNext) flags.push(args[++at]!);
    for (const each of names) values.set(each, attached ?? (takesNext ? next : "true"));
    if (name === "plugin") plugins.push(values.get(name)!);
  }
  return { flags, paths, values, plugins };
}

/** Also knows the switches that plugins and later versions add, by asking Prettier. */
export async function readArguments(prettier: NodePackage, args: readonly string[]) {
  const first = parseArguments(args);
  try {
    const { getSupportInfo } = await importApi(prettier);
    const { options } = await getSupportInfo({ plugins: first.plugins });
    const switches = options
      .filter(({ type }) => type === "boolean")
      .map(({ name, cliName }) => cliName ?? name.replace(/[A-Z]/g, "-$&").toLowerCase());
    return parseArguments(args, switches);
  } catch {
    // Prettier reports a plugin that does not load in its own words.
    return first;
  }
}

export function isOn({ values }: PrettierArguments, ...names: string[]): boolean {
  return names.some((name) => (values.get(name) ?? "false") !== "false");
}
