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
export function shorten(lines: readonly string[], most: number): readonly string[] {
  return lines.length > most + 1
    ? [...lines.slice(0, most), `and ${lines.length - most} more`]
    : lines;
}

/** A note about one config or command, such as the reason why init left it. */
export interface Remark {
  readonly source: string;
  readonly cause: string;
}

/** Gives one line for each cause, however many configs or commands share it. */
export function mergeRemarks(remarks: readonly Remark[]): string[] {
  const withoutOwnPaths = ({ cause }: Remark) =>
    cause.replace(/ of \S*package\.json/, " of its package.json").replace(/ imported from \S+/, "");
  return [...groupBy(remarks, withoutOwnPaths)].map(([common, group]) => {
    const sources = [...new Set(group.map(({ source }) => source))];
    return `${listSome(sources)}: ${sources.length > 1 ? common : group[0]!.cause}`;
  });
}
