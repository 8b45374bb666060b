import { tryStat } from "../files";
import { excludes, type Rule } from "../pattern/rule";
import type { Directory, Tree } from "./directory";
import { createDiskPathResolver } from "./name-on-disk";
import { BEYOND_LINK_RULE, judge } from "./verdict";

/**
 * The cache is cleared at this size, so that memory stays bounded however many paths are queried.
 */
const MAX_REMEMBERED = 20_000;

export const NO_FOLLOW = { followLinks: false };

interface Place {
  readonly directory: Directory;
  readonly onDisk: "directory" | "absent" | "link";
}

/**
 * Tells whether single paths in one tree are ignored. It caches each directory that it opens, so
 * later queries nearby are fast.
 */
export class Lookup {
  readonly tree: Tree;
  private readonly places = new Map<string, Place>();
  private resolveOnDisk: ((relative: string) => string) | undefined;

  constructor(tree: Tree) {
    this.tree = tree;
  }

  /**
   * Returns a path, relative to the top, with each name as it is stored on disk, which may differ
   * in letter case. The other methods expect paths in this form.
   */
  asOnDisk(relative: string): string {
    return relative && (this.resolveOnDisk ??= createDiskPathResolver(this.tree.path))(relative);
  }

  /**
   * Returns the directory at a path relative to the top. The path is "" or ends in a slash, as in
   * "a/b/".
   */
  directoryAt(relative: string): Directory {
    return this.placeAt(relative).directory;
  }

  /** Whether this directory, or one above it, is a symbolic link. */
  leadsThroughLink(relative: string): boolean {
    return this.placeAt(relative).onDisk === "link";
  }

  /**
   * Returns the rule that decides on a path relative to the top, such as "a/b". If `isDirectory` is
   * not given and would change the result, the path is looked up on disk.
   */
  verdict(relative: string, isDirectory?: boolean): Rule | undefined {
    if (relative === "") return undefined;
    const split = relative.lastIndexOf("/") + 1;
    return this.verdictIn(
      this.directoryAt(relative.slice(0, split)),
      relative.slice(split),
      isDirectory,
    );
  }

  verdictIn(directory: Directory, name: string, isDirectory?: boolean): Rule | undefined {
    if (isDirectory !== undefined) return judge(directory, name, isDirectory);
    const asFile = judge(directory, name, false);
    const mayBeRepository = this.tree.skipsNested && !excludes(asFile);
    if (!mayBeRepository && asFile === judge(directory, name, true, [])) return asFile;
    const stats = tryStat(this.tree.path + directory.relative + name, NO_FOLLOW);
    return stats?.isDirectory() ? judge(directory, name, true) : asFile;
  }

  private placeAt(relative: string): Place {
    let place = this.places.get(relative);
    if (place) return place;
    if (this.places.size > MAX_REMEMBERED) this.places.clear();

    let known = relative.length;
    while (!place && known > 0) {
      known = relative.lastIndexOf("/", known - 2) + 1;
      place = this.places.get(relative.slice(0, known));
    }
    if (!place) this.places.set("", (place = { directory: this.tree.top, onDisk: "directory" }));

    while (known < relative.length) {
      const end = relative.indexOf("/", known);
      place = this.step(place, detach(relative.slice(known, end)));
      this.places.set(place.directory.relative, place);
      known = end + 1;
    }
    return place;
  }

  private step({ directory: parent, onDisk: above }: Place, name: string): Place {
    const { tree } = this;
    let onDisk = above;
    if (above === "directory") {
      const stats = tryStat(tree.path + parent.relative + name, NO_FOLLOW);
      if (stats?.isFile() && tree.options.settings.toolFiles.length > 0)
        return { directory: this.openFile(parent, name), onDisk: "absent" };
      onDisk = stats?.isDirectory() ? "directory" : stats?.isSymbolicLink() ? "link" : "absent";
    }
    const rule = judge(parent, name, true);
    if (excludes(rule)) return { directory: tree.close(parent, name, rule), onDisk };
    if (onDisk === "link") return { directory: tree.close(parent, name, BEYOND_LINK_RULE), onDisk };
    return { directory: tree.open(parent, name, onDisk === "absent" ? [] : undefined), onDisk };
  }

  /**
   * Treats a file as a folder, because ESLint gives a code block in `guide.md` the path
   * `guide.md/0.js`. Only the tool's own rules apply to such a path: `*.js` in a `.gitignore` is
   * meant for real files.
   */
  private openFile(parent: Directory, name: string): Directory {
    const rule = judge(parent, name, false);
    if (excludes(rule)) return this.tree.close(parent, name, rule);
    return {
      ...this.tree.open(parent, name, []),
      git: [],
      builtIn: [],
      personalExclusion: undefined,
    };
  }
}

/**
 * Copies a substring. V8 keeps a whole input string in memory while any slice of it is cached, and
 * the copy lets that memory be freed.
 */
function detach(slice: string): string {
  return ` ${slice}`.slice(1);
}
