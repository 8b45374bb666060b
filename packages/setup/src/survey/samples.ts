import { extname } from "node:path";
import {
  ancestors,
  canList,
  createNegationFilter,
  excludes,
  globEntries,
  groupBy,
  hasRawBytes,
  isInIndex,
  memoize,
  platform,
  readTarget,
  walk,
  type Entry,
  type Rule,
} from "@monoignore/core";
import type { Call, Inventory } from "./inventory";

/** A file that a call reaches, and that the formatter is asked about. */
export interface Sample {
  readonly path: string;
  /**
   * A skipped file is kept, but the plain formatter's own reading of the ignore files drops it. A
   * canary is a made-up name that a working hook always skips, which tests the hook even if nothing
   * is ignored yet.
   */
  readonly kind: "ignored" | "kept" | "skipped" | "canary";
  readonly rule?: Rule;
  /** The call's argument that leads to the file. A file that lint-staged appends has none. */
  readonly target?: string;
  /** The nearest config in the inventory. */
  readonly nearest: string | undefined;
}

export interface Reach {
  readonly samples: readonly Sample[];
  /** An ignored folder that the formatter's search would fail to list. */
  readonly unreadable: string | undefined;
}

/** Lists every ignored or skipped file that a call reaches, and a few kept files of each kind. */
export function takeSamples(inventory: Inventory, call: Call): Reach {
  const { team, directory, flags } = call;
  const invocation = inventory.invocationIn(directory);
  const nearestTo = indexConfigs(inventory);
  let unreadable: string | undefined;
  const shouldEnter = (path: string, rule: Rule | undefined) => {
    const folder = platform.resolve(directory, path);
    if (excludes(rule) && folder.endsWith("/node_modules")) return false;
    if (canList(folder)) return true;
    if (excludes(rule)) unreadable = folder;
    return false;
  };
  const entriesOf = (argument: string): Iterable<Entry> => {
    const target = readTarget(invocation, argument);
    if (target.kind === "glob") return globEntries(invocation, argument, shouldEnter);
    if (target.kind !== "path") return [];
    const { inside } = target.entry;
    return inside ? walk(inside, invocation.cwd, { shouldEnter }) : [target.entry];
  };

  // A script with no target gets one from its caller, so it may reach anything.
  const isOpenEnded = team?.kind === "unclear" || flags.targets.length === 0;
  const targets = isOpenEnded ? (team?.line.isStaged ? [] : ["."]) : flags.targets;
  const isWanted = createNegationFilter(
    directory,
    targets.map((argument) => readTarget(invocation, argument)),
  );
  const toSamples = (entries: Iterable<Entry>, target?: string) =>
    [...entries].flatMap(({ type, path: relative, rule }): Sample | [] => {
      if (type !== "file" || hasRawBytes(relative) || !isWanted(relative)) return [];
      const path = platform.resolve(directory, relative);
      const isDropped = flags.ignores?.(path);
      if ((isDropped && excludes(rule)) || flags.leavesOut?.(path)) return [];
      const kind = isDropped ? "skipped" : excludes(rule) ? "ignored" : "kept";
      return { path, kind, rule, target, nearest: nearestTo(platform.dirname(path)) };
    });
  const staged = (team?.stagedGlobs ?? []).flatMap((glob) => [...entriesOf(asPathGlob(glob))]);
  const all = [
    ...targets.flatMap((target) => toSamples(entriesOf(target), target)),
    ...toSamples(staged.filter(isTracked)),
  ];

  const kinds = groupBy(
    all.filter(({ kind }) => kind === "kept"),
    ({ target, nearest, path }) => [target, nearest, extname(path)].join("\0"),
  );
  // A config may ignore some folders itself, so the samples of one kind are taken far apart.
  const kept = [...kinds.values()].flatMap((files) => [
    ...new Set([files[0]!, files[files.length >> 1]!, files.at(-1)!]),
  ]);
  // The hook skips a name with U+FFFD, because that stands for bytes which are not UTF-8.
  const canaries = [{ path: `${directory}/a.js`, nearest: nearestTo(directory) }, ...kept].map(
    (model): Sample => ({
      ...model,
      path: platform.resolve(model.path, `../probe\ufffd${extname(model.path)}`),
      kind: "canary",
    }),
  );
  const others = all.filter(({ kind }) => kind !== "kept");
  return { samples: [...kept, ...canaries, ...others], unreadable };
}

const indexConfigs = memoize(({ configs, top }: Inventory) => {
  const byFolder = groupBy(configs, platform.dirname);
  return memoize((start: string) =>
    ancestors(start, top)
      .map((folder) => byFolder.get(folder)?.[0])
      .find(Boolean),
  );
});

/** lint-staged matches a glob without a slash against names at any depth. */
function asPathGlob(glob: string): string {
  if (/^!(?!\()/.test(glob)) return ".";
  return glob.includes("/") ? glob : `**/${glob}`;
}

function isTracked({ parent: { repository, tree, relative }, name }: Entry): boolean {
  const path = (tree.path + relative + name).slice(repository.workTree.length);
  return Boolean(repository.directories) && isInIndex(repository, path);
}
