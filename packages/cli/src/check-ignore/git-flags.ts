import { MonoignoreError } from "@monoignore/core";
import type { CommonFlags } from "../options";

/** An error in the flags of `check-ignore`. As in git, it leads to exit code 129. */
export class UsageError extends MonoignoreError {}

type Switch = "quiet" | "verbose" | "stdin" | "nul" | "nonMatching" | "noIndex";

export interface Flags extends CommonFlags, Partial<Record<Switch, boolean>> {
  tool?: string;
  paths: string[];
}

const SHORT: Record<string, Switch> = { q: "quiet", v: "verbose", z: "nul", n: "nonMatching" };
const LONG: Record<string, Switch> = {
  quiet: "quiet",
  verbose: "verbose",
  stdin: "stdin",
  "non-matching": "nonMatching",
  "no-index": "noIndex",
};

/**
 * Parses the flags of `check-ignore` as git does. They may come in any position, be combined as in
 * `-vn`, be negated with `no-`, or be shortened to a unique prefix.
 */
export function parseFlags(args: readonly string[], common: CommonFlags): Flags {
  const flags: Flags = { ...common, paths: [] };

  for (let at = 0; at < args.length; at++) {
    const argument = args[at]!;
    if (argument === "--" || argument === "--end-of-options") {
      flags.paths = flags.paths.concat(args.slice(at + 1));
      break;
    }
    const [, valued, attached] = /^--(tool|root)(?:=(.*))?$/s.exec(argument) ?? [];
    if (valued) {
      const value = attached ?? args[++at];
      if (value === undefined) throw new UsageError(`option \`${valued}' requires a value`);
      flags[valued as "tool" | "root"] = value;
    } else if (argument === "--no-gitignore") {
      flags["no-gitignore"] = true;
    } else if (argument.startsWith("--")) {
      const [, key, value] = findLongOption(argument.slice(2));
      flags[key] = value;
    } else if (argument.startsWith("-") && argument !== "-") {
      for (const letter of argument.slice(1)) {
        const key = SHORT[letter];
        if (!key) throw new UsageError(`unknown switch \`${letter}'`);
        flags[key] = true;
      }
    } else {
      flags.paths.push(argument);
    }
  }
  checkCombination(flags);
  return flags;
}

function findLongOption(typed: string): readonly [name: string, key: Switch, value: boolean] {
  const forms = Object.entries(LONG).flatMap(([name, key]) => [
    [name, key, true] as const,
    [`no-${name}`, key, false] as const,
    ...(name.startsWith("no-") ? [[name.slice(3), key, false] as const] : []),
  ]);
  const matches = forms.filter(([name]) => name.startsWith(typed));
  const found =
    forms.find(([name]) => name === typed) ?? (matches.length === 1 ? matches[0] : undefined);
  if (found) return found;
  throw new UsageError(
    matches.length > 1 ? `ambiguous option: ${typed}` : `unknown option \`${typed}'`,
  );
}

function checkCombination({ stdin, nul, quiet, verbose, nonMatching, paths }: Flags): void {
  const faults: [boolean | undefined, string][] = [
    [stdin && paths.length > 0, "cannot specify pathnames with --stdin"],
    [!stdin && nul, "-z only makes sense with --stdin"],
    [!stdin && paths.length === 0, "no path specified"],
    [quiet && paths.length > 1, "--quiet is only valid with a single pathname"],
    [quiet && verbose, "cannot have both --quiet and --verbose"],
    [nonMatching && !verbose, "--non-matching is only valid with --verbose"],
  ];
  const fault = faults.find(([applies]) => applies);
  if (fault) throw new MonoignoreError(fault[1]);
}
