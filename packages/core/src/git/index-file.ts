import fs from "node:fs";
import { isMissing, MonoignoreError } from "../errors";
import { cannotRead } from "../files";
import { fromByteString } from "../text/bytes";
import type { Repository } from "./repository";

// The format is git's Documentation/gitformat-index: versions 2 to 4, and the split index.

export interface IndexEntry {
  readonly path: string;
  readonly isSubmodule: boolean;
}

const STAT_BYTES = 40;
const MODE_OFFSET = 24;
const SUBMODULE_MODE = 0o160000;
const HAS_EXTENDED_FLAGS = 0x4000;

/** The paths that git tracks, relative to the work tree. */
export function readIndex({ directories, config }: Repository, indexFile?: string): IndexEntry[] {
  if (!directories) return [];
  const hashBytes = config.get("extensions.objectformat") === "sha256" ? 32 : 20;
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
    // An entry that replaces a shared one has no name of its own.
    return [
      ...shared.entries.filter((_, at) => !deleted(at)),
      ...entries.filter((entry) => entry.path),
    ];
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
    at += bytes.readUInt16BE(at) & HAS_EXTENDED_FLAGS ? 4 : 2;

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

    const isSubmodule = bytes.readUInt32BE(start + MODE_OFFSET) === SUBMODULE_MODE;
    entries.push({ path: fromByteString(name), isSubmodule });
  }

  for (; at + 8 <= bytes.length - hashBytes; at += 8 + bytes.readUInt32BE(at + 4)) {
    if (!text.startsWith("link", at)) continue;
    return { entries, link: bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at + 4)) };
  }
  return { entries };
}

/** An EWAH bitmap: marker words, each a run of equal words and a count of literal words to follow. */
function readBitmap(bytes: Buffer): (position: number) => boolean {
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
  return (position) => (((words[position >> 6] ?? 0n) >> BigInt(position & 63)) & 1n) === 1n;
}
