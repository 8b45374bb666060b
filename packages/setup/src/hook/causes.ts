import { groupBy, listSome } from "../prose";

/** Something that holds for one config, such as why it was left. */
export interface Remark {
  /** The config, from the top. */
  readonly source: string;
  readonly cause: string;
}

/**
 * One line for each remark, but a single line for three or more configs with the same cause.
 * `describe` gets the names of the configs, and whether they are several.
 */
export function mergeRemarks(
  remarks: readonly Remark[],
  describe: (sources: string, cause: string, isPlural: boolean) => string,
): string[] {
  const distinct = new Map(remarks.map((remark) => [remark.source, remark]));
  const groups = [...groupBy(distinct.values(), ({ cause }) => withoutOwnPaths(cause))];
  const lines = groups.flatMap(([common, group]) =>
    group.length > 2
      ? describe(listSome(group.map(({ source }) => source)), common, true)
      : group.map(({ source, cause }) => describe(source, cause, false)),
  );
  return lines;
}

/** Takes out the paths that differ from one config to the next. */
function withoutOwnPaths(cause: string): string {
  return cause
    .replace(/ of \S*package\.json/, " of its package.json")
    .replace(/ imported from \S+/, "");
}
