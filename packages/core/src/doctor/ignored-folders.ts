import { MonoignoreError } from "../errors";
import { Invocation } from "../invocation";
import { excludes, type Rule } from "../pattern/rule";
import { findWholeFolderRule } from "../tree/set-aside";
import { walk, type Entry } from "../tree/walk";

export type IgnoredFolder = Entry & { rule: Rule };

/**
 * Lists everything inside an ignored folder, without reading its ignore files. `node_modules` is
 * skipped. A folder that cannot be read ends the list without an error, since its contents are
 * ignored anyway.
 */
export function* entriesInside(
  { parent, name, rule }: IgnoredFolder,
  cwd: string,
): Generator<Entry> {
  const isPackages = (path: string) => /(^|\/)node_modules$/.test(path);
  if (isPackages(name)) return;
  try {
    yield* walk(parent.tree.close(parent, name, rule), cwd, {
      shouldEnter: (path) => !isPackages(path),
    });
  } catch (error) {
    if (!(error instanceof MonoignoreError)) throw error;
  }
}

/**
 * A made-up file name. If a file of this name is ignored in some folder, then a rule excludes that
 * folder as a whole.
 */
export const ANY_FILE = "a-file-that-no-rule-names";

export function openFromTop({ options, top }: Invocation): Invocation {
  return new Invocation({ ...options, root: top.path, onWarning: undefined });
}

/**
 * Finds the excluded subprojects: folders that are ignored in a run from the top, but are formatted
 * in a run that starts inside them. Returns absolute paths.
 */
export function findUnlockedRoots(invocation: Invocation): string[] {
  const { toolFiles, subprojects, isProjectFile } = invocation.settings;
  if (toolFiles.length === 0) return [];
  const fromTop = openFromTop(invocation);
  const { tree } = fromTop.home;
  const mayMarkRoot = (name: string) =>
    toolFiles.includes(name) ||
    (subprojects === "workspace" && (name === "package.json" || isProjectFile(name)));

  const marked = new Set<string>();
  for (const { name, parent } of withIgnored(walk(tree.top, tree.path), tree.path))
    if (mayMarkRoot(name) && parent.relative !== "") marked.add(parent.relative);

  return [...marked]
    .filter((relative) => excludes(fromTop.home.verdict(relative + ANY_FILE, false)))
    .filter((relative) => {
      const cwd = tree.path + relative;
      const { home } = new Invocation({ ...fromTop.options, cwd, root: undefined });
      const isRoot = home.tree.options.root.relative === relative;
      return isRoot && !findWholeFolderRule(home.directoryAt(relative));
    })
    .map((relative) => tree.path + relative.slice(0, -1));
}

function* withIgnored(entries: Iterable<Entry>, cwd: string): Generator<Entry> {
  for (const entry of entries) {
    const { type, rule } = entry;
    if (type === "directory" && excludes(rule)) yield* entriesInside({ ...entry, rule }, cwd);
    else yield entry;
  }
}
