import type { ReportSection } from "@monoignore/adapter";
import { describeRule, platform, type Invocation } from "@monoignore/core";
import { groupBy, listSome, shorten } from "../prose";
import type { Inventory, InventoryFile } from "./inventory";
import { findExposed, handles, type Observation } from "./observe";

const MOST_LINES = 10;
const MOST_RULES = 4;

interface Comparison {
  readonly before: readonly Observation[];
  readonly after: readonly Observation[];
  /** In a dry run, the scopes whose config would get the hook. */
  readonly planned?: ReadonlySet<string>;
}

/** The files whose verdict changes, and those that still lack the one that they should have. */
export function describeVerdictChanges({ tool, invocation }: Inventory, comparison: Comparison) {
  const { before, after, planned } = comparison;
  const { name, title, verb } = tool;
  const exposed = new Set(
    after.filter(({ scope }) => !planned?.has(scope.id)).flatMap(findExposed),
  );
  const skipped = new Set(before.flatMap(findExposed).filter((file) => !exposed.has(file)));
  const [withRunner, withHook] = [before, after].map(findRegained);
  const gained = [...withHook!].filter((file) => !withRunner!.has(file));

  const tense = planned ? "would be" : "are now";
  const list = (heading: string, files: Iterable<InventoryFile>): ReportSection => ({
    heading: `Plain ${title} ${heading} (${[...files].length})`,
    items: describeFiles([...files], invocation),
  });
  return {
    changes: [
      list(`would have ${verb.past} these files, which ${tense} skipped`, skipped),
      list(`skipped these files, which are now ${verb.past}`, gained),
    ],
    gaps: [
      list(`still ${verb.present} these protected files`, exposed),
      list(`skips these files, which \`monoignore ${name}\` ${verb.present}`, withRunner!),
    ],
  };
}

function findRegained(observations: readonly Observation[]): Set<InventoryFile> {
  return new Set(
    observations.flatMap((seen) =>
      seen.samples.regained.filter(({ absolute }) => handles(seen, absolute)),
    ),
  );
}

/** A large ignored folder is one line. If that leaves too many, each rule gets one. */
function describeFiles(files: InventoryFile[], { cwd, top }: Invocation): string[] {
  const fromHere = (path: string) => platform.relative(cwd, platform.resolve(top.path, path));
  const reasonFor = ({ rule }: InventoryFile) =>
    rule && !rule.negated ? `  by ${describeRule(rule)}` : "";
  files.sort((a, b) => (a.path < b.path ? -1 : 1));

  const byFolder = groupBy(files, ({ ignoredFolder, path }) => ignoredFolder ?? path);
  const lines = [...byFolder].flatMap(([folder, group]) =>
    group.length > MOST_LINES
      ? `${fromHere(folder)}/ (${group.length} files)${reasonFor(group[0]!)}`
      : group.map((file) => fromHere(file.path) + reasonFor(file)),
  );
  if (lines.length <= MOST_LINES) return lines;
  const byRule = [...groupBy(files, reasonFor)].sort(([, a], [, b]) => b.length - a.length);
  return shorten(
    byRule.map(
      ([reason, group]) =>
        listSome(
          group.map(({ path }) => fromHere(path)),
          1,
        ) + reason,
    ),
    MOST_RULES,
    (left) => `and others, by ${left} more rules`,
  );
}
