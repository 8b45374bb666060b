// A runner has to tell a formatter's targets from its flags and their values, because it replaces
// or drops targets and passes everything else on as typed.

import { spawnSync } from "node:child_process";
import type { NodePackage } from "./node-package";

export interface Flag {
  /**
   * These are the names of the flags in one command-line word. There are several in a word such as
   * `-wu`. A name has no dashes in front, and no `no-`.
   */
  readonly names: readonly string[];
  /** A flag that takes no value has "true" here, or "false" if it was negated. */
  readonly value: string;
  /**
   * These command-line words give the flag and its value to the formatter. It takes none of them
   * for a path to format.
   */
  readonly words: readonly string[];
}

export interface Arguments {
  readonly flags: readonly Flag[];
  readonly targets: readonly string[];
}

/** Maps the name of each known flag to whether it takes a value. */
export type FlagTable = ReadonlyMap<string, boolean>;

/** Describes how one formatter reads its command line. */
export interface FlagSyntax {
  readonly takesValue: (name: string) => boolean;
  /** This expression splits a flag into its dashes, its name and any value that is attached. */
  readonly pattern?: RegExp;
  /** Tells whether a flag that needs no value takes this word for one, as in `--cache false`. */
  readonly isOptionalValue?: (name: string, word: string) => boolean;
  /**
   * Tells whether the formatter reads `--name=word` as a bare flag and a target, if `word` is no
   * value for it.
   */
  readonly splitsOffTarget?: (name: string) => boolean;
  /** This is true if `--ignorePath` means `--ignore-path`. */
  readonly acceptsCamelCase?: boolean;
  /**
   * Turns a word into the target that it stands for. By default, a word after `--` cannot look like
   * a flag.
   */
  readonly toTarget?: (word: string, isAfterDashes: boolean) => string;
}

const USUAL_PATTERN = /^(--?)([a-z][^=]*)(?:=(.*))?$/is;

/** Makes a table from two lists of names, each separated by white space. */
export function createFlagTable(withoutValue: string, withValue: string): FlagTable {
  const entries = (names: string, takesValue: boolean) =>
    names.split(/\s+/).map((name) => [name, takesValue] as const);
  return new Map([...entries(withoutValue, false), ...entries(withValue, true)]);
}

export const toKebabCase = (name: string) => name.replace(/[A-Z]/g, "-$&").toLowerCase();

export function parseArguments(args: readonly string[], syntax: FlagSyntax): Arguments {
  const { pattern = USUAL_PATTERN, toTarget = prefixAfterDashes } = syntax;
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const flags: Flag[] = [];
  const targets: string[] = [];

  for (let at = 0; at < end; at++) {
    const typed = args[at]!;
    const [, dashes, word, attached] = pattern.exec(typed) ?? [];
    if (!word) {
      targets.push(toTarget(typed, false));
      continue;
    }
    const longName = syntax.acceptsCamelCase ? toKebabCase(word) : word;
    const isNegated = dashes === "--" && longName.startsWith("no-");
    const names = dashes === "--" ? [longName.replace(/^no-/, "")] : [...word];
    // Of several short flags in one word, only the last can take a value.
    const name = names.at(-1)!;
    const takesValue = !isNegated && syntax.takesValue(name);
    const isValue = (text: string) =>
      takesValue || (!isNegated && syntax.isOptionalValue?.(name, text));
    const next = at + 1 < end && !pattern.test(args[at + 1]!) ? args[at + 1] : undefined;

    if (attached !== undefined && (isValue(attached) || !syntax.splitsOffTarget?.(name))) {
      flags.push({
        names,
        value: isNegated ? String(attached === "false") : attached,
        words: [typed],
      });
    } else if (attached === undefined && next !== undefined && isValue(next)) {
      flags.push({ names, value: next, words: [typed, args[++at]!] });
    } else {
      flags.push({ names, value: takesValue ? "" : String(!isNegated), words: [dashes + word] });
      if (attached !== undefined) targets.push(toTarget(attached, false));
    }
  }
  return { flags, targets: [...targets, ...args.slice(end + 1).map((it) => toTarget(it, true))] };
}

/** Targets are passed on without the `--`, so one that looks like a flag needs `./` in front. */
function prefixAfterDashes(word: string, isAfterDashes: boolean): string {
  return isAfterDashes ? word.replace(/^-/, "./-") : word;
}

export function readHelp({ bin }: NodePackage): string {
  return spawnSync(process.execPath, [bin, "--help"], { encoding: "utf8" }).stdout ?? "";
}

/**
 * Makes a function that tells whether a flag takes a value. A flag that the table lacks may come
 * from a later version, so it is looked up in the formatter's `--help`. There a value follows its
 * flag after one space or `=`, as in `-f, --format String` and `--config=<path>`.
 */
export function lookUpFlags(formatter: NodePackage, table: FlagTable, ifUnknown = false) {
  let help: string | undefined;
  return (name: string): boolean => {
    if (table.has(name)) return table.get(name)!;
    const lines = [
      ...(help ??= readHelp(formatter)).matchAll(/^ +(-[\w-]+(?:, -[\w-]+)*)( \S|=)?/gm),
    ].filter(([, names]) => names!.split(", ").some((each) => each.replace(/^--?/, "") === name));
    return lines.length > 0 ? lines.some(([, , value]) => value) : ifUnknown;
  };
}

/**
 * Returns the values of all flags that have one of these names, in the order in which they were
 * typed.
 */
export function valuesOf({ flags }: Arguments, ...names: string[]): string[] {
  return flags
    .filter((flag) => flag.names.some((name) => names.includes(name)))
    .map(({ value }) => value);
}

export const lastValueOf = (given: Arguments, ...names: string[]) =>
  valuesOf(given, ...names).at(-1);

/** Tells whether any of these flags was given, and not switched off again later. */
export function isOn(given: Arguments, ...names: string[]): boolean {
  return names.some((name) => (lastValueOf(given, name) ?? "false") !== "false");
}

/** Returns the user's flags as words to pass on, without the flags that are named in `leftOut`. */
export function flagWordsOf({ flags }: Arguments, ...leftOut: string[]): string[] {
  return flags.flatMap(({ names, words }) => (leftOut.includes(names[0]!) ? [] : words));
}
