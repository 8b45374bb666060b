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

/**
 * Whether the file on disk has exactly the bytes that git recorded. Git's filters and line-end
 * conversion are not applied, so a converted file counts as changed.
 */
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

/**
 * A file's text, or undefined if it cannot be read. The error is not raised here: the walk will
 * raise it, if the file bears on a verdict.
 */
export function tryRead(file: string, options?: { followLinks: boolean }): string | undefined {
  try {
    const stats = tryStat(file, options);
    return stats?.isFile() ? readText(file, stats)?.text : undefined;
  } catch {
    return undefined;
  }
}
