import { spawnSync } from "node:child_process";
import { commandOf, type NodePackage } from "../node-package";
import { asPathArgument } from "../runner";

/** Enough of a linter's flags to tell its targets from their values. */
export interface FlagTable {
  /** The names of the flags that take no value, without dashes and separated by white space. */
  readonly switches: string;
  readonly withValue: string;
  /** Whether a switch takes the next word for its value, as in `--cache false`. */
  readonly isSwitchValue?: (name: string, word: string) => boolean;
}

export interface TypedFlag {
  /** Without dashes, and without the `no-` of a negated switch. */
  readonly name: string;
  /** "true" or "false" for a bare switch. */
  readonly value: string;
  readonly words: readonly string[];
}

export interface TypedArguments {
  readonly targets: readonly string[];
  readonly flags: readonly TypedFlag[];
}

const FLAG = /^(--?)([a-z][^=]*)(?:=(.*))?$/is;

/** A flag that the table lacks is looked up in the linter's own `--help`. */
export function readTypedArguments(
  linter: NodePackage,
  args: readonly string[],
  table: FlagTable,
): TypedArguments {
  const [switches, withValue] = [table.switches, table.withValue].map((all) => all.split(/\s+/));
  let help: string | undefined;
  const takesValue = (name: string) =>
    withValue!.includes(name) ||
    (!switches!.includes(name) && showsValue((help ??= readHelp(linter)), name));

  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const targets: string[] = [];
  const flags: TypedFlag[] = [];
  for (let at = 0; at < end; at++) {
    const typed = args[at]!;
    const [, dashes, word, attached] = FLAG.exec(typed) ?? [];
    if (!word) {
      targets.push(typed);
      continue;
    }
    // Of several short flags in one word, only the last can take a value.
    const full = dashes === "-" ? word.at(-1)! : word.replace(/[A-Z]/g, "-$&").toLowerCase();
    const name = full.replace(/^no-/, "");
    const next = at + 1 < end && !FLAG.test(args[at + 1]!) ? args[at + 1] : undefined;
    if (name !== full) flags.push({ name, value: String(attached === "false"), words: [typed] });
    else if (attached !== undefined) flags.push({ name, value: attached, words: [typed] });
    else if (next !== undefined && (takesValue(name) || table.isSwitchValue?.(name, next)))
      flags.push({ name, value: next, words: [typed, args[++at]!] });
    else flags.push({ name, value: "true", words: [typed] });
  }
  // The targets are passed on before the flags, with no `--`, so one that looks like a flag gets
  // `./`.
  const rest = args
    .slice(end + 1)
    .map((word) => (word.startsWith("-") ? asPathArgument(word) : word));
  return { targets: [...targets, ...rest], flags };
}

export function readHelp(linter: NodePackage): string {
  const [file, ...args] = commandOf(linter);
  return spawnSync(file, [...args, "--help"], { encoding: "utf8" }).stdout ?? "";
}

/** As in `-f, --format String  Use…` and `--config, -c <path>`: one space, and then the value. */
function showsValue(help: string, name: string): boolean {
  return [...help.matchAll(/^ +(-[\w-]+(?:, -[\w-]+)*)( \S)?/gm)].some(
    ([, names, value]) =>
      value && names!.split(", ").some((each) => each.replace(/^--?/, "") === name),
  );
}

export function lastValueOf({ flags }: TypedArguments, ...names: string[]): string | undefined {
  return flags.findLast(({ name }) => names.includes(name))?.value;
}

export const isSet = (given: TypedArguments, ...names: string[]) =>
  (lastValueOf(given, ...names) ?? "false") !== "false";

export function wordsOf({ flags }: TypedArguments, ...leftOut: string[]): string[] {
  return flags.flatMap(({ name, words }) => (leftOut.includes(name) ? [] : words));
}
