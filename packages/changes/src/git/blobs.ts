import { readFileSync, readlinkSync } from "node:fs";
import {
  decodeText,
  encodeName,
  isFile,
  MonoignoreError,
  readText,
  tryStat,
  quotePath,
  type GitPlace,
} from "@monoignore/core";
import { LINK_MODE, type RecordedFile } from "./listings";
import { runGitOrFail } from "./run";

/** Whether the file on disk has exactly the bytes that git recorded, or does after `convert`. */
export function isAsRecorded(
  { path, mode, id }: RecordedFile,
  convert = (bytes: Buffer) => bytes,
): boolean {
  const name = encodeName(path);
  if (id === undefined || (mode !== LINK_MODE && !isFile(path))) return false;
  try {
    const bytes = convert(mode === LINK_MODE ? readlinkSync(name, "buffer") : readFileSync(name));
    const { createHash } = process.getBuiltinModule("node:crypto");
    const hash = createHash(id.length === 40 ? "sha1" : "sha256");
    return hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex") === id;
  } catch {
    return false;
  }
}

export function toUnixLineEnds(bytes: Buffer): Buffer {
  return Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
}

/**
 * The files that differ from what git recorded. Other line ends are no difference where git itself
 * converts them, as under `core.autocrlf`. Filters are not run, so a filtered file always differs.
 */
export function keepDiffering<File extends RecordedFile>(place: GitPlace, files: readonly File[]) {
  const differing = files.filter((file) => !isAsRecorded(file));
  const doubtful = differing.filter((file) => isAsRecorded(file, toUnixLineEnds));
  if (doubtful.length === 0) return differing;

  const names = doubtful.map(
    ({ path }) => `${quotePath(path.slice(place.workTree.length), true)}\n`,
  );
  const hashed = runGitOrFail(place, ["hash-object", "--stdin-paths"], encodeName(names.join("")));
  const ids = hashed.stdout.toString().split("\n");
  const converted = new Set(doubtful.filter(({ id }, at) => id === ids[at]));
  return differing.filter((file) => !converted.has(file));
}

/** The recorded texts by path, with one git process for each repository. */
export function readRecorded(entries: readonly RecordedFile[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const place of new Set(entries.map(({ place }) => place))) {
    const own = entries.filter((entry) => entry.place === place && entry.id !== undefined);
    if (own.length === 0) continue;
    const { stdout, stderr } = runGitOrFail(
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
          `this clone lacks the earlier contents of ${path}, and git cannot fetch them: ${stderr.split("\n")[0] || `${id} is missing`}`,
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
