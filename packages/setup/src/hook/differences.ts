import type { ReportSection } from "@monoignore/adapter";
import { describeRule, platform, type Invocation } from "@monoignore/core";
import { findExposed, handles, type Observation } from "./observe";
import type { Inventory, InventoryFile } from "./inventory";

const MOST_LISTED_IN_A_FOLDER = 10;

interface Comparison {
  readonly before: readonly Observation[];
  readonly after: readonly Observation[];
  /** In a dry run, the scopes that would be wired. */
  readonly planned?: ReadonlySet<string>;
}

/** The files whose verdict changes, and those that still lack the one that they should have. */
export function listDifferences(
  { tool, invocation }: Inventory,
  comparison: Comparison,
): ReportSection[] {
  const { before, after, planned } = comparison;
  const { name, title, verb } = tool;
  const exposed = new Set(
    after.filter(({ scope }) => !planned?.has(scope.id)).flatMap(findExposed),
  );
  const skipped = new Set(before.flatMap(findExposed).filter((file) => !exposed.has(file)));
  const [withRunner, withHook] = [before, after].map(findRegained);
  const gained = [...withHook!].filter((file) => !withRunner!.has(file));

  const tense = planned ? "would be" : "are now";
  const lists: [string, Iterable<InventoryFile>][] = [
    [`would have ${verb.past} these files, which ${tense} skipped`, skipped],
    [`skipped these files, which are now ${verb.past}`, gained],
    [`still ${verb.present} these protected files`, exposed],
    [`skips these files, which \`monoignore ${name}\` ${verb.present}`, withRunner!],
  ];
  return lists.map(([heading, files]) => ({
    heading: `Plain ${title} ${heading} (${[...files].length})`,
    items: describeFiles([...files], invocation),
  }));
}

function findRegained(observations: readonly Observation[]): Set<InventoryFile> {
  return new Set(
    observations.flatMap((seen) =>
      seen.samples.regained.filter(({ absolute }) => handles(seen, absolute)),
    ),
  );
}

/** A large ignored folder is one line, so that build output does not bury the rest. */
function describeFiles(files: InventoryFile[], { cwd, top }: Invocation): string[] {
  const groups = new Map<string, InventoryFile[]>();
  for (const file of files.sort((a, b) => (a.path < b.path ? -1 : 1))) {
    const key = file.ignoredFolder ?? file.path;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(file);
  }
  const fromHere = (path: string) => platform.relative(cwd, platform.resolve(top.path, path));
  return [...groups].flatMap(([folder, group]) => {
    const { rule } = group[0]!;
    const reason = rule && !rule.negated ? `  by ${describeRule(rule)}` : "";
    return group.length > MOST_LISTED_IN_A_FOLDER
      ? `${fromHere(folder)}/ (${group.length} files)${reason}`
      : group.map(({ path }) => fromHere(path) + reason);
  });
}
