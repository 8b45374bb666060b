import { Invocation } from "../invocation";
import { excludes } from "../pattern/rule";
import { walk, type Entry } from "../tree/walk";
import { entriesInside } from "./ignored-folders";

/** Stands for any file: only a rule that excludes a folder as a whole matches it. */
export const ANY_FILE = "a-file-that-no-rule-names";

export function seenFromTop({ options, top }: Invocation): Invocation {
  return new Invocation({ ...options, root: top.path, onWarning: undefined });
}

/** The folders that the top excludes as a whole, and that are the root of a run inside them. */
export function findUnlockedRoots(invocation: Invocation): string[] {
  const { toolFiles, subprojects } = invocation.settings;
  const fromTop = seenFromTop(invocation);
  const { tree } = fromTop.home;
  const mayMarkRoot = (name: string) =>
    toolFiles.includes(name) ||
    (subprojects === "workspace" && (name === "package.json" || name.endsWith(".csproj")));

  const marked = new Set<string>();
  for (const { name, parent } of withIgnored(walk(tree.top, tree.path), tree.path))
    if (mayMarkRoot(name) && parent.relative !== "") marked.add(parent.relative);

  return [...marked]
    .filter((relative) => excludes(fromTop.home.verdict(relative + ANY_FILE, false)))
    .filter((relative) => {
      const cwd = tree.path + relative;
      const inside = new Invocation({ ...fromTop.options, cwd, root: undefined });
      return inside.home.tree.options.root.relative === relative;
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
