import fs from "node:fs";
import { attempt, isMissing, MonoignoreError } from "../errors";
import { cannotRead } from "../files";
import { fromByteString } from "../text/file-names";
import type { GitConfig } from "./git-config";
import type { GitDirectories, GitPlace } from "./git-directories";

// This module reads git's index file, in versions 2 to 4 and as a split index. Git's
// Documentation/gitformat-index describes the format.

export interface IndexEntry {
  /**
   * The path from the top of the work tree. It ends in a slash for a folder that a sparse index
   * holds as one entry.
   */
  readonly path: string;
  readonly isSubmodule: boolean;
  readonly isLink: boolean;
  /**
   * The raw bytes of the entry's object id. It is set only if the entry is marked skip-worktree, as
   * in a sparse checkout.
   */
  readonly leftOutId: string | undefined;
}

const STAT_BYTES = 40;
const MODE_OFFSET = 24;
const SUBMODULE_MODE = 0o160000;
const LINK_MODE = 0o120000;
const HAS_EXTENDED_FLAGS = 0x4000;
const SKIP_WORKTREE = 0x4000;

/**
 * Whether the index may mark a file with `--skip-worktree`. Every command asks this, so it reads as
 * little as it can. Git writes version 3 instead of 2 only if an entry has such a flag, but version
 * 4 says nothing about its entries, and a split index keeps most of them in a second file.
 */
export function mayHaveSkipWorktreeEntries({ own }: GitDirectories, config: GitConfig): boolean {
  const mayMark = (file: string) => {
    const header = Buffer.alloc(8);
    const descriptor = fs.openSync(file, fs.constants.O_NONBLOCK);
    fs.readSync(descriptor, header);
    fs.closeSync(descriptor);
    return header[7] === 4
      ? marksAnyInVersion4(fs.readFileSync(file), hashBytesOf(config))
      : header[7] === 3;
  };
  const isMarked = (name: string) =>
    /^(index$|sharedindex\.)/.test(name) && mayMark(`${own}/${name}`);
  return attempt(["SystemError", "RangeError"], () => fs.readdirSync(own).some(isMarked)) ?? false;
}

/**
 * Whether any entry of a version 4 index is marked skip-worktree. It steps over the names instead
 * of building them, to stay fast.
 */
function marksAnyInVersion4(bytes: Buffer, hashBytes: number): boolean {
  for (let left = bytes.readUInt32BE(8), at = 12; left > 0; left--) {
    at += STAT_BYTES + hashBytes;
    const isExtended = (bytes[at]! << 8) & HAS_EXTENDED_FLAGS;
    if (isExtended && bytes.readUInt16BE(at + 2) & SKIP_WORKTREE) return true;
    at += isExtended ? 4 : 2;
    while (bytes[at++]! & 128);
    while (bytes[at++]);
    if (at > bytes.length) break;
  }
  return false;
}

const hashBytesOf = (config: GitConfig) =>
  config.get("extensions.objectformat") === "sha256" ? 32 : 20;

/** Reads all the entries of git's index. Their paths are relative to the work tree. */
export function readIndex(
  { directories, config }: GitPlace & { readonly config: GitConfig },
  indexFile?: string,
): IndexEntry[] {
  if (!directories) return [];
  const hashBytes = hashBytesOf(config);
  const path = indexFile ?? `${directories.own}/index`;
  try {
    const { entries, link } = parseIndex(fs.readFileSync(path), hashBytes);
    const sharedHash = link?.toString("hex", 0, hashBytes);
    if (!link || !/[^0]/.test(sharedHash!)) return entries;

    const shared = parseIndex(
      fs.readFileSync(`${directories.own}/sharedindex.${sharedHash}`),
      hashBytes,
    );
    const deleted = readBitmap(link.subarray(hashBytes));
    const replaced = readBitmap(link.subarray(hashBytes + deleted.byteLength));
    // In a split index, the entries that replace shared ones come first, in order, and have no
    // names of their own.
    let next = 0;
    const merged = shared.entries.map((entry, at) =>
      replaced.has(at) ? { ...entries[next++]!, path: entry.path } : entry,
    );
    return [...merged.filter((_, at) => !deleted.has(at)), ...entries.slice(next)];
  } catch (error) {
    if (isMissing(error) && !fs.existsSync(path)) return [];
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

    // Version 4 compresses names: it stores how many bytes to drop from the end of the previous
    // name, and then what to append.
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

/**
 * Decodes one of the EWAH-compressed bitmaps in a split index. Each marker word describes a run of
 * all-zero or all-one words, and says how many literal words follow it.
 */
function readBitmap(bytes: Buffer) {
  const words: bigint[] = [];
  const end = bytes.length > 0 ? 8 + bytes.readUInt32BE(4) * 8 : 0;
  for (let at = 8; at < end;) {
    const marker = bytes.readBigUInt64BE(at);
    const runLength = Number((marker >> 1n) & 0xffffffffn);
    if (runLength > 2 ** 20) throw new RangeError("impossible run");
    for (let run = 0; run < runLength; run++) words.push(marker & 1n ? -1n : 0n);
    at += 8;
    for (let literals = marker >> 33n; literals > 0n; literals--, at += 8)
      words.push(bytes.readBigUInt64BE(at));
  }
  return {
    has: (position: number) =>
      (((words[position >> 6] ?? 0n) >> BigInt(position & 63)) & 1n) === 1n,
    byteLength: end + 4,
  };
}

const NAME_LENGTH_MASK = 0xfff;
const SLASH = 0x2f;

/**
 * Returns a test for whether the index has an entry at or below an ASCII path. It steps over the
 * entries by their lengths, and parses none. That works only for an index of version 2 in one file,
 * which is git's default. For any other, the result is undefined.
 */
export function openIndexSearch({
  directories,
  config,
}: GitPlace & { readonly config: GitConfig }) {
  const bytes = attempt("SystemError", () =>
    !directories || fs.readdirSync(directories.own).some((name) => name.startsWith("sharedindex."))
      ? undefined
      : fs.readFileSync(`${directories.own}/index`),
  );
  if (bytes?.[7] !== 2) return undefined;
  const nameOffset = STAT_BYTES + hashBytesOf(config) + 2;
  return (path: string, ignoresCase: boolean) => {
    const fold = (text: string) => (ignoresCase ? text.toLowerCase() : text);
    const lastLetter = path.charCodeAt(path.length - 1) | 32;
    for (let left = bytes.readUInt32BE(8), at = 12; left > 0 && at < bytes.length; left--) {
      const start = at + nameOffset;
      const end = start + path.length;
      const mayMatch =
        (bytes[end] === 0 || bytes[end] === SLASH) && (bytes[end - 1]! | 32) === lastLetter;
      if (mayMatch && fold(bytes.toString("latin1", start, end)) === fold(path)) return true;
      let length = ((bytes[start - 2]! << 8) | bytes[start - 1]!) & NAME_LENGTH_MASK;
      if (length === NAME_LENGTH_MASK) length = bytes.indexOf(0, start) - start;
      at += (nameOffset + length + 8) & ~7;
    }
    return false;
  };
}
