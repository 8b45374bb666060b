import { isLink, listDirectory, readText, realPath } from "../files";
import { Invocation } from "../invocation";
import { excludes } from "../pattern/rule";
import { ancestors, platform } from "../platform";
import { isKeptFile, selectEntries } from "../targets";
import { readRecorded } from "./blobs";
import { gather, nameOf, type GatherOptions, type Report } from "./gather";
import { repositoryOf } from "./git";
import { LINK_MODE, type Recorded } from "./listings";

const MAX_LINKS = 40;

/** Folders whose files are settings of the folder above. */
const BEARS_ON_PARENT = /\/(\.config|patches)\/$/;

/** The folder that a file of settings applies to. */
export function folderOfConfig(file: string): string {
  const folder = platform.dirname(file);
  return BEARS_ON_PARENT.test(`${folder}/`) ? platform.dirname(folder) : folder;
}

/** How a work tree differs from a commit, its base. Paths are absolute. */
export class Changes {
  /** The top of the repository. */
  readonly top: string;
  readonly reports: readonly Report[];
  /** Tracked paths that were edited, added or deleted; a rename is one of each. */
  readonly edited: ReadonlyMap<string, Recorded>;
  /** Ignored or not. A folder ends in a slash, and stands for all that is in it. */
  readonly untracked: readonly string[];
  private readonly asGit: Invocation;
  private untrackedSet: Set<string> | undefined;

  private constructor(top: string, reports: readonly Report[]) {
    this.top = top;
    this.reports = reports;
    this.edited = new Map(reports.flatMap(({ edited }) => edited.map((was) => [was.path, was])));
    this.untracked = reports.flatMap(({ untracked }) => untracked);
    this.asGit = new Invocation({ profiles: [], cwd: top, root: top, gitignore: true });
  }

  static async since(invocation: Invocation, base: string, options: GatherOptions) {
    return new Changes(invocation.top.path, await gather(repositoryOf(invocation), base, options));
  }

  /** The tracked files of some names, changed or not. */
  tracked(isWanted: (name: string) => boolean): string[] {
    return this.reports.flatMap(({ index }) => index.named(isWanted).map(({ path }) => path));
  }

  /** The tracked symbolic links. */
  links(): string[] {
    return this.reports.flatMap(({ links }) => links);
  }

  /** The edited and untracked files of some names, but for those that bear only on a new folder. */
  named(isWanted: (name: string) => boolean): string[] {
    const untracked = this.untracked.flatMap((path) =>
      BEARS_ON_PARENT.test(path) ? listDirectory(path).map(({ name }) => path + name) : path,
    );
    const paths = [...this.edited.keys(), ...untracked];
    return [...new Set(paths.filter((path) => !path.endsWith("/") && isWanted(nameOf(path))))];
  }

  /** Whether a path is untracked and git ignores it, as it does build output and personal files. */
  isLocal(path: string): boolean {
    return !this.edited.has(path) && this.isUntracked(path) && excludes(this.asGit.verdict(path));
  }

  /** The untracked files at or below a path that `git add` would take. */
  *newFiles(path: string): Generator<string> {
    if (excludes(this.asGit.verdict(path))) return;
    for (const entry of selectEntries(this.asGit, [path]))
      if (isKeptFile(entry)) yield platform.resolve(this.top, entry.path);
  }

  /** One changed file at or below a path, local ones aside. */
  findBelow(path: string): string | undefined {
    if (platform.within(this.top, path) === undefined) return undefined;
    const isBelow = (other: string) => other === path || other.startsWith(`${path}/`);
    const edited = [...this.edited.keys()].find(isBelow);
    if (edited) return edited;
    for (const start of this.isUntracked(path) ? [path] : this.untracked.filter(isBelow))
      for (const file of this.newFiles(start)) return file;
    return undefined;
  }

  /** One changed file of some names, local ones aside. */
  findNamed(isWanted: (name: string) => boolean): string | undefined {
    const edited = [...this.edited.keys()].find((path) => isWanted(nameOf(path)));
    if (edited) return edited;
    for (const start of this.untracked.filter(
      (path) => path.endsWith("/") || isWanted(nameOf(path)),
    ))
      for (const file of this.newFiles(start)) if (isWanted(nameOf(file))) return file;
    return undefined;
  }

  /** What these files held at the base, through links; undefined where there was no file. */
  readBefore(paths: readonly string[], depth = 0): (string | undefined)[] {
    const recorded = readRecorded(paths.flatMap((path) => this.edited.get(path) ?? []));
    const follow = (target: string) =>
      depth < MAX_LINKS ? this.readBefore([target], depth + 1)[0] : undefined;
    return paths.map((path) => {
      const [was, text] = [this.edited.get(path), recorded.get(path)];
      if (was?.mode === LINK_MODE) return follow(platform.resolve(platform.dirname(path), text!));
      if (was || this.isUntracked(path)) return text;
      return isLink(path) ? follow(realPath(path)) : readText(path)?.text;
    });
  }

  private isUntracked(path: string): boolean {
    const set = (this.untrackedSet ??= new Set(this.untracked));
    return set.has(path) || ancestors(path, this.top).some((folder) => set.has(`${folder}/`));
  }
}
