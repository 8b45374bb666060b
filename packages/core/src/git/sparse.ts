import { readlinkSync } from "node:fs";
import { cannotRead, lstat, readText, tryStat } from "../files";
import { platform } from "../platform";
import { decodeName, encodeName } from "../text/bytes";
import { decodeText, type DecodedText } from "../text/decode";
import type { IndexEntry } from "./index-file";
import type { Repository } from "./repository";
import { readObject, trackedFilesOf } from "./tracked-files";

const MAX_LINKS = 10;

/** The index's entry for an absolute path, if a sparse checkout leaves that file out. */
export function findLeftOut(repository: Repository, path: string): IndexEntry | undefined {
  const relative = repository.isSparse && platform.within(repository.workTree, path);
  const entry = relative ? trackedFilesOf(repository).entryAt(relative) : undefined;
  return entry?.leftOutId === undefined || entry.isSubmodule ? undefined : entry;
}

/** Reads a file as a full checkout would have it, following links on disk and in the index. */
export function readAsCheckedOut(repository: Repository, path: string): DecodedText | undefined {
  for (let links = 0, current = path; links < MAX_LINKS; links++) {
    const stats = lstat(current);
    const entry = stats ? undefined : findLeftOut(repository, current);
    if (!stats && !entry) break;
    // Reading a link that leads nowhere on disk would fail, but its target may be in the index.
    if (stats && (!stats.isSymbolicLink() || tryStat(current))) return readText(current, stats);

    const bytes = entry
      ? readObject(repository, entry, ["cat-file", "blob"])
      : readlinkSync(encodeName(current), "buffer");
    if (entry && !entry.isLink) return decodeText(bytes);
    current = platform.resolve(platform.dirname(current), decodeName(bytes));
  }
  if (!lstat(path) && !findLeftOut(repository, path)) return undefined;
  throw cannotRead(path, "it is a symbolic link to a file that does not exist");
}
