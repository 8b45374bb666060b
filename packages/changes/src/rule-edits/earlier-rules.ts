import { isDeepStrictEqual } from "node:util";
import {
  compareVerdicts,
  Invocation,
  nameOf,
  realPath,
  type VerdictChange,
} from "@monoignore/core";
import type { Changes } from "../changes";
import { LINK_MODE } from "../git/listings";
import { repositoryOf } from "../git/run";
import { createSelection } from "../selection";
import { findKeptUntracked, ignoreFileNames } from "../selected-files";
import { findSuspects, type EarlierFiles } from "./suspects";

/** The files of these names whose contents may have changed, also by way of a link. */
export function changedFilesNamed(changes: Changes, isWanted: (name: string) => boolean): string[] {
  const links = changes
    .links()
    .filter((link) => isWanted(nameOf(link)) && changes.findBelow(realPath(link)));
  return [...new Set([...changes.named(isWanted), ...links])];
}

export function readEarlier(changes: Changes, files: readonly string[]): EarlierFiles {
  const texts = changes.readBefore(files);
  // Git does not follow a .gitignore that is a link.
  const links = new Set(changes.links());
  const wasLink = (file: string) =>
    changes.edited.has(file) ? changes.edited.get(file)!.mode === LINK_MODE : links.has(file);
  const isUnread = (file: string) => nameOf(file) === ".gitignore" && wasLink(file);
  return new Map(files.map((file, at) => [file, isUnread(file) ? null : (texts[at] ?? null)]));
}

/** The same invocation, with some files as they were. */
export function openEarlier(today: Invocation, ...earlier: EarlierFiles[]): Invocation {
  // Git may spell a name in another Unicode form than the disk does.
  const texts = new Map(
    earlier.flatMap((files) => [...files]).map(([file, text]) => [file.normalize(), text]),
  );
  const overlay = (path: string) => texts.get(path.normalize());
  return new Invocation({ ...today.options, overlay, onWarning: undefined });
}

/**
 * `compareVerdicts` below `runFolder`. If only ignore files differ, the walk enters just the folders
 * that hold `suspects`, the entries that an edited line matches.
 */
export function compareAround(
  [before, after]: readonly [Invocation, Invocation],
  changes: Changes,
  suspects: readonly string[],
  runFolder: string,
): VerdictChange[] {
  const setUpOf = ({ home, settings }: Invocation) => [home.tree.options.root.relative, settings];
  if (!isDeepStrictEqual(setUpOf(before), setUpOf(after)))
    return compareVerdicts(before, after, runFolder);

  // Git does not list what is in an untracked folder.
  const folders = changes.untracked.filter((path) => path.endsWith("/"));
  const unlisted = findKeptUntracked(after, changes, runFolder, folders);
  const selection = createSelection(
    [...suspects, ...unlisted],
    runFolder,
    repositoryOf(after).ignoreCase,
  );
  return compareVerdicts(before, after, runFolder, (folder) => selection.mayHoldFile(folder));
}

/** The files below `runFolder` that are kept today, and were not by the base's ignore files. */
export function findNewlyKept(
  today: Invocation,
  changes: Changes,
  runFolder: string,
): VerdictChange[] {
  const names = ignoreFileNames(today);
  const edited = changedFilesNamed(changes, (name) => names.includes(name));
  if (edited.length === 0) return [];
  const earlier = readEarlier(changes, edited);
  const suspects = findSuspects(changes, earlier, repositoryOf(today));
  const changed = compareAround([openEarlier(today, earlier), today], changes, suspects, runFolder);
  return changed.filter(({ after }) => !after.ignored);
}
