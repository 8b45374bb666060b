import { realPath } from "../files";
import type { Invocation } from "../invocation";
import { excludes } from "../pattern/rule";
import { platform, withSlash } from "../platform";
import { judge, type Directory, type Selection } from "../tree/verdict";
import type { Changes } from "./changes";
import { changedFilesNamed, compareBelow, ignoreFileNames, openEarlier } from "./earlier-rules";
import { nameOf } from "./gather";

/**
 * Selects some files and whole folders, given with a final slash. Nothing is known of what lies
 * outside `scope`, so all of that is selected.
 */
export function createSelection(
  paths: Iterable<string>,
  scope: string,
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

  const prefix = keyOf(withSlash(scope));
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

/** The files below `scope` that are kept today, and were not by the base's ignore files. */
export function findNewlyKept(today: Invocation, changes: Changes, scope: string) {
  const names = ignoreFileNames(today);
  const edited = changedFilesNamed(changes, (name) => names.includes(name));
  if (edited.length === 0) return [];
  const changed = compareBelow(openEarlier(today, changes, edited), today, edited, scope);
  return changed.filter(({ after }) => !after.ignored);
}

/**
 * The untracked files and folders that the rules keep. Ignored ones may lie in every folder, so
 * the disk is asked only about the folders in which git saw an ignore file.
 */
export function findKeptUntracked(today: Invocation, changes: Changes): string[] {
  const { tree } = today.home;
  const names = ignoreFileNames(today);
  const isIgnoreFile = (name: string) => names.includes(name);
  const probed = new Set([
    ...[...changes.tracked(isIgnoreFile), ...changes.named(isIgnoreFile)].map(folderOf),
    ...changes.reports.map(({ place }) => place.workTree),
  ]);

  const opened = new Map([[tree.path, tree.top]]);
  const open = (folder: string): Directory => {
    let directory = opened.get(folder);
    if (directory) return directory;
    const [parent, name] = [open(folderOf(folder.slice(0, -1))), nameOf(folder.slice(0, -1))];
    const rule = judge(parent, name, true);
    directory = excludes(rule)
      ? tree.close(parent, name, rule)
      : tree.open(parent, name, probed.has(folder) ? undefined : []);
    opened.set(folder, directory);
    return directory;
  };

  return changes.untracked.filter((entry) => {
    const isFolder = entry.endsWith("/");
    const path = isFolder ? entry.slice(0, -1) : entry;
    return !excludes(judge(open(folderOf(path)), nameOf(path), isFolder));
  });
}

const folderOf = (path: string) => path.slice(0, path.lastIndexOf("/") + 1);

/** The tracked links that lead to something selected. A check reads a file through its link. */
export function findLinksInto(selection: Selection, changes: Changes, scope: string): string[] {
  return changes.links().flatMap((link) => {
    const target = realPath(link);
    if (platform.within(scope, target) === undefined) return changes.findBelow(target) ? link : [];
    return selection.hasFile(target) || selection.mayHoldFile(target) ? link : [];
  });
}
