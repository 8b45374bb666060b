import type { Dirent } from "node:fs";
import { listDirectory } from "../files";
import { excludes, type Rule } from "../pattern/rule";
import { platform } from "../platform";
import type { Directory } from "./directory";
import type { Listing } from "./ignore-files";
import { isSkippedRepository, judge, NESTED_REPOSITORY_RULE } from "./verdict";

const NO_ENTRIES: Listing = [];

export interface Entry {
  /** The entry's path, relative to the working directory and with no final slash. */
  readonly path: string;
  readonly name: string;
  readonly type: "file" | "link" | "directory";
  readonly parent: Directory;
  /** The rule that decided on this entry. The entry is ignored if `excludes(rule)` is true. */
  readonly rule: Rule | undefined;
  /**
   * If this entry is a directory that the walk enters, that directory with the rules that apply
   * inside it.
   */
  readonly inside: Directory | undefined;
}

export interface WalkOptions {
  /**
   * Decides whether the walk enters a directory. By default, it enters those that are not ignored.
   */
  readonly shouldEnter?: (path: string, rule: Rule | undefined) => boolean;
}

interface Frame {
  readonly directory: Directory;
  /** The text to put before an entry's name to get its path relative to the working directory. */
  readonly prefix: string;
  readonly listing: readonly Dirent[];
  next: number;
}

/**
 * Yields every file and folder below `start`, depth first and in byte order. Ignored entries are
 * yielded too, but by default an ignored folder is not entered.
 */
export function* walk(start: Directory, cwd: string, options: WalkOptions = {}): Generator<Entry> {
  const { shouldEnter = (_, rule) => !excludes(rule) } = options;
  const listing = listDirectory(start.tree.path + start.relative);
  // The walk keeps its own stack instead of recursing, so that a very deep tree cannot overflow the
  // call stack.
  const frames: Frame[] = [{ directory: start, prefix: prefixOf(start, cwd), listing, next: 0 }];

  while (frames.length > 0) {
    const frame = frames[frames.length - 1]!;
    if (frame.next === frame.listing.length) {
      frames.pop();
      continue;
    }
    const dirent = frame.listing[frame.next++]!;
    const { name } = dirent;
    const type = typeOf(dirent);
    if (!type || name === ".git") continue;

    const parent = frame.directory;
    const path = frame.prefix + name;
    const { tree } = parent;
    // The verdict first assumes that a folder holds no repository. The listing that the walk needs
    // anyway then shows whether that is so.
    let rule = judge(parent, name, type === "directory", NO_ENTRIES);
    let listing: Listing;
    if (type === "directory") {
      if (shouldEnter(path, rule)) listing = listDirectory(tree.path + parent.relative + name);
      if (!excludes(rule) && isSkippedRepository(parent, name, listing)) {
        rule = NESTED_REPOSITORY_RULE;
        if (!shouldEnter(path, rule)) listing = undefined;
      }
    }

    let inside: Directory | undefined;
    if (listing) {
      inside = excludes(rule) ? tree.close(parent, name, rule) : tree.open(parent, name, listing);
      // A walk that starts above the working directory may enter it. Paths inside it have no `../`,
      // so the prefix is computed anew.
      const prefix = frame.prefix.endsWith("../") ? prefixOf(inside, cwd) : `${path}/`;
      frames.push({ directory: inside, prefix, listing, next: 0 });
    }
    yield { path, name, type, parent, rule, inside };
  }
}

/**
 * Classifies a directory entry. Returns undefined for pipes, sockets and devices, which git does
 * not list either.
 */
export function typeOf(entry: Pick<Dirent, "isFile" | "isDirectory" | "isSymbolicLink">) {
  if (entry.isFile()) return "file";
  if (entry.isDirectory()) return "directory";
  return entry.isSymbolicLink() ? "link" : undefined;
}

function prefixOf(directory: Directory, cwd: string): string {
  const relative = platform.relative(cwd, directory.tree.path + directory.relative);
  return relative && `${relative}/`;
}
