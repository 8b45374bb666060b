import { parseArgs } from "node:util";
import { causeOf, MonoignoreError } from "@monoignore/core";
import type { CommonFlags } from "../options";

/** An error in the flags of `check-ignore`. As in git, it leads to exit code 129. */
export class UsageError extends MonoignoreError {}

const GIT_OPTIONS = {
  quiet: { type: "boolean", short: "q" },
  verbose: { type: "boolean", short: "v" },
  "non-matching": { type: "boolean", short: "n" },
  z: { type: "boolean" },
  stdin: { type: "boolean" },
  index: { type: "boolean", default: true },
} as const;
const OWN_OPTIONS = {
  tool: { type: "string" },
  root: { type: "string" },
  gitignore: { type: "boolean" },
} as const;
const LONG_FORMS = Object.keys(GIT_OPTIONS).flatMap((name) => [`--${name}`, `--no-${name}`]);

export type Flags = ReturnType<typeof parseFlags>;

/**
 * Parses the flags of `check-ignore` as git does. They may come in any position, be combined as in
 * `-vn`, be negated with `no-`, or be shortened to a unique prefix.
 */
export function parseFlags(typed: readonly string[], common: CommonFlags) {
  const end = typed.findIndex((word) => word === "--" || word === "--end-of-options");
  const args = typed.map((word, at) => {
    if (end >= 0 && at >= end) return at === end ? "--" : word;
    const forms = word.startsWith("--") ? LONG_FORMS.filter((form) => form.startsWith(word)) : [];
    return forms.length === 1 ? forms[0]! : word;
  });
  try {
    const options = { ...GIT_OPTIONS, ...OWN_OPTIONS };
    const { values, positionals } = parseArgs({
      args,
      options,
      allowPositionals: true,
      allowNegative: true,
    });
    const { gitignore = !common["no-gitignore"], ...rest } = values;
    return { ...common, ...rest, "no-gitignore": !gitignore, paths: positionals };
  } catch (error) {
    throw new UsageError(causeOf(error).split(/\.\s/)[0]!);
  }
}

/** Throws git's own error if the flags do not go together. */
export function checkCombination({ stdin, z, quiet, verbose, paths, ...rest }: Flags): void {
  const mistakes: [boolean | undefined, string][] = [
    [stdin && paths.length > 0, "cannot specify pathnames with --stdin"],
    [!stdin && z, "-z only makes sense with --stdin"],
    [!stdin && paths.length === 0, "no path specified"],
    [quiet && paths.length > 1, "--quiet is only valid with a single pathname"],
    [quiet && verbose, "cannot have both --quiet and --verbose"],
    [rest["non-matching"] && !verbose, "--non-matching is only valid with --verbose"],
  ];
  const mistake = mistakes.find(([applies]) => applies);
  if (mistake) throw new MonoignoreError(mistake[1]);
}
