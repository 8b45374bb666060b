import fs from "node:fs";
import { isFile } from "../files";
import { readIndex } from "./index-file";
import type { Repository } from "./repository";
import { fromByteString } from "../text/bytes";

const CHUNK_BYTES = 60_000;
/** Longer paths have another header in the index, and are passed over. */
const MAX_PATH_BYTES = 255;

/**
 * The tracked paths that contain one of some words. It may miss a path or give a false one, but
 * takes a fifth of the time of `readIndex`, because it searches the index's bytes and parses no
 * entry. Before version 4, each path comes after a zero byte and its length, and ends at the next
 * zero byte.
 */
export function* searchIndex(repository: Repository, words: readonly string[]): Generator<string> {
  const { directories, config } = repository;
  const pattern = new RegExp(words.map((word) => word.replace(/\W/g, "\\$&")).join("|"), "g");
  const descriptor = directories && tryOpen(`${directories.own}/index`);
  if (descriptor === undefined) return;

  const buffer = Buffer.allocUnsafe(CHUNK_BYTES + MAX_PATH_BYTES + 3);
  try {
    for (
      let at = 0, size;
      (size = fs.readSync(descriptor, buffer, { position: at })) > 0;
      at += CHUNK_BYTES
    ) {
      if (at === 0 && (buffer[7] === 4 || config.get("core.splitindex") !== undefined)) {
        for (const { path } of readIndex(repository)) if (path.search(pattern) >= 0) yield path;
        return;
      }
      const text = buffer.toString("latin1", 0, size);
      for (const { index } of text.matchAll(pattern)) {
        const start = text.lastIndexOf("\0", index) + 2;
        const end = text.indexOf("\0", index);
        if (end - start === text.charCodeAt(start - 1))
          yield fromByteString(text.slice(start, end));
      }
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

function tryOpen(file: string): number | undefined {
  try {
    return isFile(file) ? fs.openSync(file, "r") : undefined;
  } catch {
    return undefined;
  }
}
