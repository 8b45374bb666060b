import {
  ancestors,
  excludes,
  Invocation,
  isKeptFile,
  isLink,
  listDirectory,
  lstat,
  nameOf,
  platform,
  readText,
  realPath,
  selectEntries,
  type Rule,
} from "@monoignore/core";
import { readRecorded } from "./git/blobs";
import { gatherChanges, type GatherOptions, type RepositoryChanges } from "./git/gather";
import { LINK_MODE, type RecordedFile } from "./git/listings";
import { repositoryOf } from "./git/run";
import { createGitignoreRuleFinder } from "./gitignore-rules";
import { BEARS_ON_PARENT } from "./paths";

const MAX_LINKS = 40;

/** How a work tree differs from its base: a commit, or the index. Paths are absolute. */
export class Changes {
  /** The top of the repository. */
  readonly top: string;
  readonly repositories: readonly RepositoryChanges[];
  /** Tracked paths that were edited, added or deleted; a rename is one of each. */
  readonly edited: ReadonlyMap<string, RecordedFile>;
  /** Ignored or not. A folder ends in a slash, and stands for all that is in it. */
  readonly untracked: readonly string[];
  /** The invocation root, for which rules from above may be set aside. */
  private readonly root: string;
  private readonly asGit: Invocation;
  private readonly notable: readonly RecordedFile[];
  private readonly files: readonly (readonly [name: string, path: string])[];
  private gitignoreRuleOf: ((entry: string) => Rule | undefined) | undefined;
  private readonly untrackedSet: ReadonlySet<string>;

  private constructor(
    { top: { path: top }, home }: Invocation,
    reports: readonly RepositoryChanges[],
  ) {
    this.top = top;
    this.root = home.tree.path + home.tree.options.root.relative;
    this.repositories = reports;
    this.edited = new Map(reports.flatMap(({ edited }) => edited.map((was) => [was.path, was])));
    this.untracked = reports.flatMap(({ untracked }) => untracked);
    this.untrackedSet = new Set(this.untracked);
    this.notable = reports.flatMap(({ notable }) => notable);
    const inSettings = this.untracked
      .filter((path) => BEARS_ON_PARENT.test(path))
      .flatMap((folder) => listDirectory(folder).map(({ name }) => folder + name));
    this.files = [...this.edited.keys(), ...this.untracked, ...inSettings]
      .filter((path) => !path.endsWith("/"))
      .map((path) => [nameOf(path), path]);
    this.asGit = new Invocation({ profiles: [], cwd: top, root: top, gitignore: true });
  }

  static async since(invocation: Invocation, base: string | undefined, options: GatherOptions) {
    return new Changes(invocation, await gatherChanges(repositoryOf(invocation), base, options));
  }

  /**
   * The tracked files whose name is wanted, changed or not. Only names that `isNotable` accepted
   * are known.
   */
  tracked(isWanted: (name: string) => boolean): string[] {
    return this.notable.map(({ path }) => path).filter((path) => isWanted(nameOf(path)));
  }

  /** The tracked symbolic links. */
  links(): string[] {
    return this.notable.filter(({ mode }) => mode === LINK_MODE).map(({ path }) => path);
  }

  /**
   * The edited and untracked files whose name is wanted. Files inside an untracked folder are left
   * out, since that folder is selected as a whole anyway.
   */
  named(isWanted: (name: string) => boolean): string[] {
    return [...new Set(this.files.filter(([name]) => isWanted(name)).map(([, path]) => path))];
  }

  /** The rule by which a `.gitignore` ignores an untracked entry, if it does. */
  findGitignoreRule(entry: string): Rule | undefined {
    const isGitignore = (name: string) => name === ".gitignore";
    this.gitignoreRuleOf ??= createGitignoreRuleFinder(
      this.asGit.home.tree.top.repository,
      this.root,
      {
        gitignoreFiles: [...this.tracked(isGitignore), ...this.named(isGitignore)],
        submodules: this.repositories.slice(1).map(({ place }) => place.workTree),
      },
    );
    return this.gitignoreRuleOf(entry);
  }

  /** Whether a path is untracked and git ignores it, as it does build output and personal files. */
  isLocal(path: string): boolean {
    return !this.edited.has(path) && this.isUntracked(path) && excludes(this.asGit.verdict(path));
  }

  /** The untracked files at or below a path that `git add` would take. */
  *newFiles(path: string): Generator<string> {
    if (this.untrackedSet.has(path) && this.findGitignoreRule(path)) return;
    if (!lstat(path) || excludes(this.asGit.verdict(path))) return;
    for (const entry of selectEntries(this.asGit, [path]))
      if (isKeptFile(entry)) yield platform.resolve(this.top, entry.path);
  }

  /** Any one changed file at or below a path. Untracked files that git ignores do not count. */
  findBelow(path: string): string | undefined {
    if (platform.within(this.top, path) === undefined) return undefined;
    const isBelow = (other: string) => other === path || other.startsWith(`${path}/`);
    const edited = [...this.edited.keys()].find(isBelow);
    if (edited) return edited;
    for (const start of this.isUntracked(path) ? [path] : this.untracked.filter(isBelow))
      for (const file of this.newFiles(start)) return file;
    return undefined;
  }

  /** Any one changed file whose name is wanted. Untracked files that git ignores do not count. */
  findNamed(isWanted: (name: string) => boolean): string | undefined {
    const edited = [...this.edited.keys()].find((path) => isWanted(nameOf(path)));
    if (edited) return edited;
    const starts = this.untracked.filter((path) => path.endsWith("/") || isWanted(nameOf(path)));
    for (const start of starts)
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
    const folders = ancestors(path, this.top).map((folder) => `${folder}/`);
    return [path, ...folders].some((entry) => this.untrackedSet.has(entry));
  }
}
