import { readFileSync, readlinkSync } from "node:fs";
import {
  decodeText,
  encodeName,
  isFile,
  MonoignoreError,
  readText,
  tryStat,
} from "@monoignore/core";
import { LINK_MODE, type RecordedFile } from "./listings";
import { runGitOrFail } from "./run";

/** Whether the file on disk has the recorded bytes. No filter runs, so a doubt is a "no". */
export function isAsRecorded({ path, mode, id }: RecordedFile): boolean {
  const name = encodeName(path);
  if (id === undefined || (mode !== LINK_MODE && !isFile(path))) return false;
  try {
    const bytes = mode === LINK_MODE ? readlinkSync(name, "buffer") : readFileSync(name);
    const { createHash } = process.getBuiltinModule("node:crypto");
    const hash = createHash(id.length === 40 ? "sha1" : "sha256");
    return hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex") === id;
  } catch {
    return false;
  }
}

/** The recorded texts by path, with one git process for each repository. */
export function readRecorded(entries: readonly RecordedFile[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const place of new Set(entries.map(({ place }) => place))) {
    const own = entries.filter((entry) => entry.place === place && entry.id !== undefined);
    if (own.length === 0) continue;
    const { stdout } = runGitOrFail(
      place,
      ["cat-file", "--batch"],
      own.map(({ id }) => `${id}\n`).join(""),
    );
    let at = 0;
    for (const { path, id } of own) {
      const start = stdout.indexOf("\n", at) + 1;
      const size = /^\w+ blob (\d+)/.exec(stdout.toString("latin1", at, start))?.[1];
      if (size === undefined) {
        throw new MonoignoreError(
          `this clone lacks the earlier contents of ${path}. If it is a partial clone, fetch them with: git cat-file -s ${id}`,
        );
      }
      texts.set(path, decodeText(stdout.subarray(start, start + Number(size))).text);
      at = start + Number(size) + 1;
    }
  }
  return texts;
}

/** Today's text, or undefined. A fault is left to the walk, which knows whether the file matters. */
export function tryRead(file: string, options?: { followLinks: boolean }): string | undefined {
  try {
    const stats = tryStat(file, options);
    return stats?.isFile() ? readText(file, stats)?.text : undefined;
  } catch {
    return undefined;
  }
}
