import { closeSync, constants, existsSync, openSync, readFileSync, readSync } from "node:fs";
import { isMissing, MonoignoreError } from "../errors";
import { cannotRead } from "../files";
import { fromByteString } from "../text/bytes";
import type { GitConfig } from "./config";
import type { GitDirectories, GitPlace } from "./git-directories";
import { readBitmap } from "./ewah-bitmap";

// The format is git's Documentation/gitformat-index: versions 2 to 4, and the split index.

export interface IndexEntry {
  /** Ends in a slash for a folder that a sparse index holds as one entry. */
  readonly path: string;
  readonly isSubmodule: boolean;
  readonly isLink: boolean;
  /** The bytes of the object's id, if git leaves the entry out of the work tree. */
  readonly leftOutId: string | undefined;
}

const STAT_BYTES = 40;
const MODE_OFFSET = 24;
const SUBMODULE_MODE = 0o160000;
const LINK_MODE = 0o120000;
const HAS_EXTENDED_FLAGS = 0x4000;
const SKIP_WORKTREE = 0x4000;

/**
 * Git moves an index from version 2 to 3 only for flags such as `--skip-worktree`, so its first
 * bytes tell whether the rest is worth reading.
 */
export function mayMarkFilesAsLeftOut({ own }: GitDirectories): boolean {
  const header = Buffer.alloc(8);
  try {
    const descriptor = openSync(`${own}/index`, constants.O_NONBLOCK);
    readSync(descriptor, header);
    closeSync(descriptor);
  } catch {
    return false;
  }
  return header[7] === 3;
}

/** The paths that git tracks, relative to the work tree. */
export function readIndex(
  { directories, config }: GitPlace & { readonly config: GitConfig },
  indexFile?: string,
): IndexEntry[] {
  if (!directories) return [];
  const hashBytes = config.get("extensions.objectformat") === "sha256" ? 32 : 20;
  const path = indexFile ?? `${directories.own}/index`;
  try {
    const { entries, link } = parseIndex(readFileSync(path), hashBytes);
    const sharedHash = link?.toString("hex", 0, hashBytes);
    if (!link || !/[^0]/.test(sharedHash!)) return entries;

    const shared = parseIndex(
      readFileSync(`${directories.own}/sharedindex.${sharedHash}`),
      hashBytes,
    );
    const deleted = readBitmap(link.subarray(hashBytes));
    const replaced = readBitmap(link.subarray(hashBytes + deleted.byteLength));
    // The entries that replace shared ones come first, in order, and have no names of their own.
    let next = 0;
    const merged = shared.entries.map((entry, at) =>
      replaced.has(at) ? { ...entries[next++]!, path: entry.path } : entry,
    );
    return [...merged.filter((_, at) => !deleted.has(at)), ...entries.slice(next)];
  } catch (error) {
    if (isMissing(error) && !existsSync(path)) return [];
    throw error instanceof RangeError
      ? new MonoignoreError(`index file corrupt: ${path}`)
      : cannotRead(path, error);
  }
}

function parseIndex(bytes: Buffer, hashBytes: number): { entries: IndexEntry[]; link?: Buffer } {
  const text = bytes.toString("latin1");
  const version = bytes.readUInt32BE(4);
  if (!text.startsWith("DIRC") || version < 2 || version > 4) throw new RangeError("not an index");

  const entries: IndexEntry[] = [];
  let at = 12;
  let name = "";
  for (let left = bytes.readUInt32BE(8); left > 0; left--) {
    const start = at;
    at += STAT_BYTES + hashBytes;
    const isExtended = bytes.readUInt16BE(at) & HAS_EXTENDED_FLAGS;
    const isLeftOut = isExtended && bytes.readUInt16BE(at + 2) & SKIP_WORKTREE;
    const leftOutId = isLeftOut ? text.slice(at - hashBytes, at) : undefined;
    at += isExtended ? 4 : 2;

    // Version 4 stores how much of the previous name to drop, and then the new ending.
    let dropped = name.length;
    if (version === 4) {
      dropped = bytes.readUInt8(at) & 127;
      while (bytes.readUInt8(at++) & 128)
        dropped = (dropped + 1) * 128 + (bytes.readUInt8(at) & 127);
    }
    const end = text.indexOf("\0", at);
    if (end < 0) throw new RangeError("unterminated name");
    name = name.slice(0, name.length - dropped) + text.slice(at, end);
    at = version === 4 ? end + 1 : start + ((end - start + 8) & ~7);

    const mode = bytes.readUInt32BE(start + MODE_OFFSET);
    const path = fromByteString(name);
    entries.push({
      path,
      isSubmodule: mode === SUBMODULE_MODE,
      isLink: mode === LINK_MODE,
      leftOutId,
    });
  }

  for (; at + 8 <= bytes.length - hashBytes; at += 8 + bytes.readUInt32BE(at + 4)) {
    if (!text.startsWith("link", at)) continue;
    return { entries, link: bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at + 4)) };
  }
  return { entries };
}
