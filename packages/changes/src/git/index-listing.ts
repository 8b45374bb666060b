import { encodeName, fromByteString, type GitPlace } from "@monoignore/core";
import type { RecordedFile } from "./listings";
import { readGitBytes } from "./run";

/**
 * The listing is decoded in pieces of this size, whose memory V8 reuses. Decoding it as one string
 * takes three times as long.
 */
const CHUNK_BYTES = 32 * 1024;

export interface IndexEntry extends RecordedFile {
  /** Git's status letter: lower case for assume-unchanged, S for skip-worktree. */
  readonly tag: string;
}

/** The tracked files, kept as git printed them, since only a few are ever needed. */
export class IndexListing {
  private readonly place: GitPlace;
  private readonly bytes: Buffer;

  private constructor(place: GitPlace, bytes: Buffer) {
    this.place = place;
    this.bytes = bytes;
  }

  static async of(place: GitPlace): Promise<IndexListing> {
    return new IndexListing(place, await readGitBytes(place, ["ls-files", "-z", "--stage", "-v"]));
  }

  /** The files of some names, and all links, submodules and files that git is told not to look at. */
  findNotable(isWanted: (name: string) => boolean): IndexEntry[] {
    const { place } = this;
    const found: IndexEntry[] = [];
    this.forEachLine(0, this.bytes.length, (line) => {
      const name = line.slice(line.lastIndexOf("/") + 1 || line.indexOf("\t") + 1);
      if (line.startsWith("H 100") && !isWanted(name)) return;
      const [tag = "", mode = "", id] = line.split(" ", 3);
      found.push({ place, path: this.pathOf(line), mode, id, tag });
    });
    return found;
  }

  /**
   * Visits the tracked paths in a folder, and perhaps a few more. Git sorts its listing, so they
   * lie between the first and the last line with that prefix.
   */
  forEachIn(folder: string, visit: (path: string) => void): void {
    const { bytes, place } = this;
    const prefix = encodeName(`\t${folder.slice(place.workTree.length)}`);
    const first = bytes.indexOf(prefix);
    if (first < 0) return;
    const [start, end] = [bytes.lastIndexOf(0, first), bytes.indexOf(0, bytes.lastIndexOf(prefix))];
    this.forEachLine(start + 1, end + 1, (line) => visit(this.pathOf(line)));
  }

  private pathOf(line: string): string {
    return this.place.workTree + line.slice(line.indexOf("\t") + 1);
  }

  private forEachLine(from: number, to: number, visit: (line: string) => void): void {
    for (let start = from, end; start < to; start = end + 1) {
      end = this.bytes.indexOf(0, Math.min(start + CHUNK_BYTES, to - 1));
      const lines = fromByteString(this.bytes.toString("latin1", start, end)).split("\0");
      for (const line of lines) visit(line);
    }
  }
}
