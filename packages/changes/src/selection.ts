import { platform, realPath, withSlash, type Selection } from "@monoignore/core";
import type { Changes } from "./changes";

/**
 * Selects some files and whole folders, given with a final slash. Nothing is known of what lies
 * outside `runFolder`, so all of that is selected.
 */
export function createSelection(
  paths: Iterable<string>,
  runFolder: string,
  ignoresCase: boolean,
): Selection {
  // Git's spelling of a name may differ from the disk's, in letter case or in Unicode form.
  const keyOf = (path: string) => (ignoresCase ? path.toLowerCase() : path).normalize();
  const selected = new Set<string>();
  const holders = new Set<string>();
  for (const path of paths) {
    const key = keyOf(path);
    selected.add(key);
    for (let at = key.lastIndexOf("/"); at > 0; at = key.lastIndexOf("/", at - 1)) {
      if (holders.size === holders.add(key.slice(0, at)).size) break;
    }
  }

  const prefix = keyOf(withSlash(runFolder));
  const isCovered = (key: string) => {
    for (let at = key.indexOf("/"); at >= 0; at = key.indexOf("/", at + 1))
      if (selected.has(key.slice(0, at + 1))) return true;
    return !key.startsWith(prefix);
  };
  const answer = (named: Set<string>) => (path: string) => {
    const key = keyOf(path);
    return named.has(key) || isCovered(key);
  };
  return { hasFile: answer(selected), mayHoldFile: answer(holders) };
}

/** The tracked links that lead to something selected. A check reads a file through its link. */
export function findLinksInto(selection: Selection, changes: Changes, runFolder: string): string[] {
  return changes.links().flatMap((link) => {
    const target = realPath(link);
    if (target === link) return [];
    if (platform.within(runFolder, target) === undefined)
      return changes.findBelow(target) ? link : [];
    return selection.hasFile(target) || selection.mayHoldFile(target) ? link : [];
  });
}
