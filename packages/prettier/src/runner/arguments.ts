import type { NodePackage } from "@monoignore/adapter";
import type { CommandLine } from "./command-line";
import { askForOptions, USUAL_OPTIONS, type Options } from "./options";

export interface Flag {
  /** Several for `-wu`. Without the `no-` of a negated switch. */
  readonly names: string[];
  /** "true" or "false" for a switch. */
  readonly value: string;
  /** What to pass on. Prettier finds no target in these. */
  readonly words: string[];
}

export interface Arguments {
  readonly flags: Flag[];
  readonly targets: string[];
}

const CLASSIC_FLAG = /^(--?)([^=]+)(?:=(.*))?$/s;
/** Here a value also begins at a digit, a slash or a final dash. */
const NEW_CLI_FLAG = /^(--?)([^=]+?)(?:(?:=|(?<=[a-z].*)(?=[\d/]|-$))(.*))?$/is;
const QUOTED = /^(['"])(\1*)(.*)(\1\2)$/;

export async function readArguments(prettier: NodePackage, line: CommandLine): Promise<Arguments> {
  const first = parse(line, USUAL_OPTIONS);
  if (first.flags.every(({ names }) => USUAL_OPTIONS.has(names.at(-1)!))) return first;
  return parse(line, await askForOptions(prettier, valuesOf(first, "plugin")));
}

function parse({ args, isNewCli, isTested }: CommandLine, options: Options): Arguments {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const flags: Flag[] = [];
  const targets: string[] = [];
  const addTarget = (word: string) => targets.push(isNewCli ? word.replace(QUOTED, "$3") : word);
  // A target mistaken for a value would reach Prettier unjudged, so in doubt a word is a target.
  const unknownTakesValue = isTested && !isNewCli;

  for (let at = 0; at < end; at++) {
    const typed = args[at]!;
    const [, dashes, word, attached] = (isNewCli ? NEW_CLI_FLAG : CLASSIC_FLAG).exec(typed) ?? [];
    if (!word) {
      addTarget(typed);
      continue;
    }

    const isNegated = dashes === "--" && word.startsWith("no-");
    const names = dashes === "--" ? [word.replace(/^no-/, "")] : [...word];
    const takesValue = !isNegated && (options.get(names.at(-1)!) ?? unknownTakesValue);
    const fits = (value: string) => takesValue || (!isNegated && /^(true|false)$/.test(value));
    const next = at + 1 < end && !/^--?[^-]/.test(args[at + 1]!) ? args[at + 1] : undefined;

    if (attached !== undefined && (fits(attached) || !isNewCli)) {
      flags.push({ names, value: attached, words: [typed] });
    } else if (attached === undefined && next !== undefined && fits(next)) {
      flags.push({ names, value: next, words: [typed, args[++at]!] });
    } else {
      flags.push({ names, value: takesValue ? "" : String(!isNegated), words: [dashes + word] });
      if (attached !== undefined) addTarget(attached);
    }
  }

  // After `--` the new command line escapes what would be a glob.
  const escape = (word: string) => word.replace(/\\.|[*?!^{}[\]]/gs, (it) => it.padStart(2, "\\"));
  const rest = args.slice(end + 1).map((word) => (isNewCli ? escape(word) : word));
  return { flags, targets: [...targets, ...rest] };
}

export function valuesOf({ flags }: Arguments, name: string): string[] {
  return flags.filter(({ names }) => names.includes(name)).map(({ value }) => value);
}

export function valueOf(given: Arguments, name: string): string | undefined {
  return valuesOf(given, name).at(-1);
}

export function isOn(given: Arguments, ...names: string[]): boolean {
  return names.some((name) => (valueOf(given, name) ?? "false") !== "false");
}
