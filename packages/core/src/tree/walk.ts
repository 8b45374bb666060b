import type { Dirent } from "node:fs";
import { listDirectory } from "../files";
import { excludes, type Rule } from "../pattern/rule";
import { platform } from "../platform";
import type { Directory } from "./directory";
import { judge } from "./verdict";

export interface Entry {
  /** Relative to the working directory, with no final slash. */
  readonly path: string;
  readonly name: string;
  readonly type: "file" | "link" | "directory";
  readonly parent: Directory;
  /** The rule that decided; the entry is ignored if it `excludes`. */
  readonly rule: Rule | undefined;
  /** For a directory that the walk goes on to enter: the rules in force inside it. */
  readonly inside: Directory | undefined;
}

export interface WalkOptions {
  /** Which directories to enter. By default, those that are kept. */
  readonly shouldEnter?: (path: string, rule: Rule | undefined) => boolean;
}

interface Frame {
  readonly directory: Directory;
  /** What goes before a name to make its path. */
  readonly prefix: string;
  readonly listing: readonly Dirent[];
  next: number;
}

/** Yields every entry below `start`, ignored or not, depth first and in byte order. */
export function* walk(start: Directory, cwd: string, options: WalkOptions = {}): Generator<Entry> {
  const { shouldEnter } = options;
  const listing = listDirectory(start.tree.path + start.relative);
  // An explicit stack and no recursion, so that a very deep tree cannot overflow the call stack.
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
    const rule = judge(parent, name, type === "directory");
    let inside: Directory | undefined;

    if (type === "directory" && (shouldEnter ? shouldEnter(path, rule) : !excludes(rule))) {
      const { tree } = parent;
      const listing = listDirectory(tree.path + parent.relative + name);
      inside = excludes(rule) ? tree.close(parent, name, rule) : tree.open(parent, name, listing);
      // A walk that starts above the working directory may enter it. From there on, paths lose
      // their `../`.
      const prefix = frame.prefix.endsWith("../") ? prefixOf(inside, cwd) : `${path}/`;
      frames.push({ directory: inside, prefix, listing, next: 0 });
    }
    yield { path, name, type, parent, rule, inside };
  }
}

/** Undefined for pipes, sockets and devices, which git does not list either. */
export function typeOf(entry: Pick<Dirent, "isFile" | "isDirectory" | "isSymbolicLink">) {
  if (entry.isFile()) return "file";
  if (entry.isDirectory()) return "directory";
  return entry.isSymbolicLink() ? "link" : undefined;
}

function prefixOf(directory: Directory, cwd: string): string {
  const relative = platform.relative(cwd, directory.tree.path + directory.relative);
  return relative && `${relative}/`;
}
