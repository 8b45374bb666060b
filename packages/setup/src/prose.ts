import { groupBy } from "@monoignore/core";

/** Joins names for a sentence, as in "a", "a and b", or "a, b and 3 more". */
export function listSome(names: readonly string[], most = 2): string {
  const parts =
    names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return parts.length > 1
    ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}`
    : (parts[0] ?? "");
}

export const count = (amount: number, noun: string) =>
  `${amount} ${noun}${amount === 1 ? "" : "s"}`;

/** Returns the first lines of a long list, followed by one line that counts the rest. */
export function shorten(
  lines: readonly string[],
  most: number,
  describeRest = (left: number) => `and ${left} more`,
): string[] {
  return lines.length > most + 1
    ? [...lines.slice(0, most), describeRest(lines.length - most)]
    : [...lines];
}

/** This is a note for the report about one config, such as the reason why init left it. */
export interface Remark {
  /** The config's path from the repository root. */
  readonly source: string;
  readonly cause: string;
}

/**
 * Gives one line for each cause, however many configs share it. `describe` gets the names of the
 * configs, and whether they are several.
 */
export function mergeRemarks(
  remarks: readonly Remark[],
  describe: (sources: string, cause: string, isPlural: boolean) => string,
): string[] {
  const distinct = new Map(remarks.map((remark) => [remark.source, remark]));
  return [...groupBy(distinct.values(), ({ cause }) => withoutOwnPaths(cause))].map(
    ([common, group]) =>
      group.length > 1
        ? describe(listSome(group.map(({ source }) => source)), common, true)
        : describe(group[0]!.source, group[0]!.cause, false),
  );
}

/**
 * Removes file paths from a message, so that configs which fail for the same reason can share one
 * line.
 */
function withoutOwnPaths(cause: string): string {
  return cause
    .replace(/ of \S*package\.json/, " of its package.json")
    .replace(/ imported from \S+/, "");
}
