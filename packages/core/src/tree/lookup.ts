import { tryStat } from "../files";
import { excludes, type Rule } from "../pattern/rule";
import type { Directory, Tree } from "./directory";
import { createSpeller } from "./name-on-disk";
import { BEYOND_LINK_RULE, judge } from "./verdict";

/** Keeps the memory of an endless stream of queries steady. */
const MAX_REMEMBERED = 20_000;

export const NO_FOLLOW = { followLinks: false };

interface Place {
  readonly directory: Directory;
  readonly onDisk: "directory" | "absent" | "link";
}

/** Answers questions about single paths in one tree, remembering each directory on the way. */
export class Lookup {
  readonly tree: Tree;
  private readonly places = new Map<string, Place>();
  private speller: ((relative: string) => string) | undefined;

  constructor(tree: Tree) {
    this.tree = tree;
  }

  /** A path from the top as the disk spells it, which is how the other methods expect it. */
  spell(relative: string): string {
    return relative && (this.speller ??= createSpeller(this.tree.path))(relative);
  }

  /** `relative` is "" or "a/b/". */
  directoryAt(relative: string): Directory {
    return this.placeAt(relative).directory;
  }

  /** Whether this directory, or one above it, is really a symbolic link. */
  leadsThroughLink(relative: string): boolean {
    return this.placeAt(relative).onDisk === "link";
  }

  /** The verdict on "a/b". Unless `isDirectory` is given, the disk is asked, where it matters. */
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
    const asDirectory = judge(directory, name, true);
    if (asFile === asDirectory) return asFile;
    const stats = tryStat(this.tree.path + directory.relative + name, NO_FOLLOW);
    return stats?.isDirectory() ? asDirectory : asFile;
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
   * ESLint names a code block `guide.md/0.js`. It is no file, so `*.js` in a `.gitignore` is not
   * meant for it: only the tool stack reaches inside a kept file.
   */
  private openFile(parent: Directory, name: string): Directory {
    const rule = judge(parent, name, false);
    if (excludes(rule)) return this.tree.close(parent, name, rule);
    return { ...this.tree.open(parent, name, []), git: [], builtIn: [] };
  }
}

/** V8 keeps a whole input chunk alive for as long as one slice of it is; a copy lets it go. */
function detach(slice: string): string {
  return ` ${slice}`.slice(1);
}
