import {
  descend,
  isLink,
  matchStack,
  parseIgnoreFile,
  pushFile,
  toComparable,
  type Repository,
  type Stack,
} from "@monoignore/core";
import type { Changes } from "../changes";
import { tryRead } from "../git/blobs";
import { folderOf, inheritByFolder, splitEntry } from "../paths";

/** The texts that some files had at the base; null where there was none. */
export type EarlierFiles = ReadonlyMap<string, string | null>;

const CASE_MODES = ["exact", "git", "unicode"] as const;

/** Stands for a folder that a changed line matches, and for all below it. */
const WHOLE: Stack = [];

/**
 * The files and folders that a changed line of these ignore files matches. Only these can have a
 * new verdict. They are picked from git's lists of files, so no walk of the tree is needed.
 */
export function findSuspects(
  changes: Changes,
  earlier: EarlierFiles,
  repository: Repository,
): string[] {
  const suspects: string[] = [];
  const edits = new Map<string, string[]>();
  for (const [file, text] of earlier) {
    const now = tryRead(file);
    // The ignore file is deleted, unreadable, or a `.gitignore` that is now a link. Its lines
    // cannot be compared, so its whole folder is suspect.
    if (now === undefined || (file.endsWith("/.gitignore") && isLink(file)))
      suspects.push(folderOf(file));
    else
      edits.set(folderOf(file), [
        ...(edits.get(folderOf(file)) ?? []),
        ...changedLines(text ?? "", now),
      ]);
  }
  if (edits.size === 0) return suspects;

  const addEdits = (stack: Stack, folder: string) => {
    const text = edits.get(folder)?.join("\n");
    if (!text) return stack;
    const parse = (caseMode: (typeof CASE_MODES)[number]) =>
      parseIgnoreFile(toComparable(text, repository), { source: "", stack: "tool", caseMode }, "");
    return CASE_MODES.map(parse).reduce(pushFile, stack);
  };
  const start = [...edits.keys()].reduce(commonFolder);
  const stackAt = inheritByFolder(start, addEdits([], start), (above, name, folder) => {
    if (above === WHOLE) return WHOLE;
    if (!matchStack(above, name, true)) return addEdits(descend(above, name), folder);
    suspects.push(folder);
    return WHOLE;
  });
  const visit = (entry: string) => {
    const { folder, name, isFolder } = splitEntry(entry);
    if (folder.startsWith(start) && matchStack(stackAt(folder), name, isFolder))
      suspects.push(entry);
  };

  for (const { place, index } of changes.repositories) {
    if (start.startsWith(place.workTree)) index.forEachIn(start, visit);
    else if (place.workTree.startsWith(start)) index.forEachIn(place.workTree, visit);
  }
  changes.untracked.forEach(visit);
  return suspects;
}

/** All that lies between the first and the last difference, since a line that moved counts too. */
function changedLines(before: string, after: string): string[] {
  const [a, b] = [before, after].map((text) => text.split("\n")) as [string[], string[]];
  while (a.length > 0 && a.at(-1) === b.at(-1)) for (const lines of [a, b]) lines.pop();
  const first = a.findIndex((line, at) => line !== b[at]);
  return [a, b].flatMap((lines) => lines.slice(first < 0 ? a.length : first));
}

function commonFolder(a: string, b: string): string {
  return b.startsWith(a) ? a : commonFolder(splitEntry(a).folder, b);
}
