import type { GitPlace } from "../git/directories";
import { fromByteString } from "../text/bytes";
import { askGit } from "./git";

export const LINK_MODE = "120000";
export const SUBMODULE_MODE = "160000";

/** A path, absolute, as a commit or the index records it. */
export interface Recorded {
  readonly place: GitPlace;
  readonly path: string;
  readonly mode: string;
  /** Undefined if nothing is recorded at the path. */
  readonly id: string | undefined;
}

export interface Difference extends Recorded {
  /** Whether git saw only that the file's times or size are not those in the index. */
  readonly isUnconfirmed: boolean;
}

export interface IndexEntry extends Recorded {
  /** Git's status letter: lower case for assume-unchanged, S for skip-worktree. */
  readonly tag: string;
}

const isZero = (id: string) => /^0+$/.test(id);

/** What `base` records for each path that differs. Plumbing, since `git diff` rewrites the index. */
export async function listDifferences(
  place: GitPlace,
  base: string,
  flags: readonly string[],
): Promise<Difference[]> {
  const raw = await askGit(place, ["diff-index", "-z", "--no-renames", ...flags, base, "--"]);
  return Array.from(raw.matchAll(/:(\d+) (\d+) (\w+) (\w+) \w+\0([^\0]+)\0/g), (fields) => {
    const [, mode = "", newMode, id = "", newId = "", name = ""] = fields;
    return {
      place,
      path: place.workTree + fromByteString(name),
      mode,
      id: isZero(id) ? undefined : id,
      isUnconfirmed: mode === newMode && isZero(newId),
    };
  });
}

/**
 * What git does not track, ignored or not, since a tool may keep what git ignores. A folder with
 * nothing tracked in it comes as one entry, with a final slash, and git does not enter it.
 */
export async function listUntracked(place: GitPlace): Promise<string[]> {
  const names = await askGit(place, ["ls-files", "-z", "--others", "--directory"]);
  return (fromByteString(names).match(/[^\0]+/g) ?? []).map((name) => place.workTree + name);
}

/** Kept as git printed it: only a few of its many entries are ever needed. */
export class IndexListing {
  private readonly place: GitPlace;
  private readonly text: string;

  private constructor(place: GitPlace, text: string) {
    this.place = place;
    this.text = text;
  }

  static async read(place: GitPlace): Promise<IndexListing> {
    return new IndexListing(place, await askGit(place, ["ls-files", "-z", "--stage", "-v"]));
  }

  named(isWanted: (name: string) => boolean): IndexEntry[] {
    const { text } = this;
    const found: IndexEntry[] = [];
    for (let start = 0, end; (end = text.indexOf("\0", start)) >= 0; start = end + 1) {
      const tab = text.indexOf("\t", start);
      let name = end;
      while (name > tab + 1 && text[name - 1] !== "/") name--;
      if (isWanted(fromByteString(text.slice(name, end)))) found.push(this.entryAt(start));
    }
    return found;
  }

  /** Links, submodules, and the files that git was told not to look at. */
  unusual(): IndexEntry[] {
    const starts = this.text.matchAll(/^(?!H 100)[^]|\0(?!H 100|$)/g);
    return Array.from(starts, ({ 0: first, index }) => this.entryAt(index + +(first === "\0")));
  }

  private entryAt(start: number): IndexEntry {
    const { place, text } = this;
    const tab = text.indexOf("\t", start);
    const [tag = "", mode = "", id] = text.slice(start, tab).split(" ");
    const path = place.workTree + fromByteString(text.slice(tab + 1, text.indexOf("\0", tab)));
    return { place, path, mode, id, tag };
  }
}
