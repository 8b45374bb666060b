import { fromByteString, type GitCommand, type GitPlace } from "@monoignore/core";
import { readGitOutput } from "./run";

export const LINK_MODE = "120000";
export const SUBMODULE_MODE = "160000";

/** A path, absolute, as a commit or the index records it. */
export interface RecordedFile {
  readonly place: GitPlace;
  readonly path: string;
  readonly mode: string;
  /** Undefined if nothing is recorded at the path. */
  readonly id: string | undefined;
}

export interface Difference extends RecordedFile {
  /** Whether git saw only that the file's times or size are not those in the index. */
  readonly isUnconfirmed: boolean;
  readonly isUnmerged: boolean;
}

const isZero = (id: string) => /^0+$/.test(id);

/**
 * What `base`, or with none the index, records for each path that differs. It does not use
 * `git diff`, which may rewrite the index.
 */
export async function listDifferences(
  place: GitPlace,
  base: string | undefined,
  flags: readonly string[],
): Promise<Difference[]> {
  const rest = ["-z", "--no-renames", ...flags];
  const command: GitCommand = base ? ["diff-index", ...rest, base, "--"] : ["diff-files", ...rest];
  return readRawDiff(place, await readGitOutput(place, command));
}

/** The earlier side of each line of `git diff --raw -z`. */
export function readRawDiff(place: GitPlace, raw: string): Difference[] {
  return Array.from(raw.matchAll(/:(\d+) (\d+) (\w+) (\w+) (\w+)\0([^\0]+)\0/g), (fields) => {
    const [, mode = "", newMode, id = "", newId = "", status, name = ""] = fields;
    return {
      place,
      path: place.workTree + fromByteString(name),
      mode,
      id: isZero(id) ? undefined : id,
      isUnconfirmed: mode === newMode && isZero(newId),
      isUnmerged: status === "U",
    };
  });
}

/**
 * What git does not track. With `--directory` that is all, ignored or not, and a folder with nothing
 * tracked in it comes as one entry, with a final slash. So does a nested repository, always.
 */
export async function listUntracked(
  place: GitPlace,
  flag: "--directory" | "--exclude-standard",
): Promise<string[]> {
  const names = await readGitOutput(place, ["ls-files", "-z", "--others", flag]);
  return (fromByteString(names).match(/[^\0]+/g) ?? []).map((name) => place.workTree + name);
}
