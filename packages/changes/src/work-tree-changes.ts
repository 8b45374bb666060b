import {
  ancestors,
  decodeText,
  descend,
  excludes,
  gitCaseMode,
  Invocation,
  isKeptFile,
  isLink,
  listDirectory,
  lstat,
  matchStack,
  memoize,
  nameOf,
  NO_FOLLOW,
  parseIgnoreFile,
  platform,
  pushFile,
  readText,
  realPath,
  selectEntries,
  toComparable,
  tryGitDirectories,
  tryStat,
  type GitPlace,
  type Repository,
  type Rule,
  type Stack,
  type Warn,
} from "@monoignore/core";
import { repositoryOf, tryCommit } from "./git-commands";
import {
  IndexListing,
  keepDiffering,
  LINK_MODE,
  listDifferences,
  listUntracked,
  readBlobs,
  SUBMODULE_MODE,
  tryRead,
  type Difference,
  type IndexEntry,
  type RecordedFile,
} from "./git-listings";

// All paths in this module are absolute. In a list of both files and folders, a folder has a final
// slash.

/** Matches the folders, such as `.config`, whose files configure the folder above them. */
const CONFIGURES_PARENT = /\/(\.config|patches)\/$/;

export const folderOf = (path: string) => path.slice(0, path.lastIndexOf("/") + 1);

/** Finds the folder that a config file applies to. The result has no final slash. */
export function folderOfConfig(file: string): string {
  const folder = platform.dirname(file);
  return CONFIGURES_PARENT.test(`${folder}/`) ? platform.dirname(folder) : folder;
}

export function splitEntry(entry: string) {
  const isFolder = entry.endsWith("/");
  const path = isFolder ? entry.slice(0, -1) : entry;
  return { folder: folderOf(path), name: nameOf(path), isFolder };
}

/**
 * Makes a function that gives a value for each folder below `top`. `step` computes a folder's value
 * from its parent's, and is called only once for each folder.
 */
export function inheritByFolder<T>(
  top: string,
  atTop: T,
  step: (above: T, name: string, folder: string) => T,
) {
  const valueAt: (folder: string) => T = memoize((folder) => {
    const { folder: parent, name } = splitEntry(folder);
    return folder === top ? atTop : step(valueAt(parent), name, folder);
  });
  return valueAt;
}

/** The changes in one repository, which is either the outermost one or a submodule. */
interface RepositoryChanges {
  readonly place: GitPlace;
  /**
   * These tracked files differ from the commit or index that the work tree is compared with. Each
   * has its earlier mode and object id.
   */
  readonly edited: readonly RecordedFile[];
  /** The untracked paths, including gitignored ones. A folder has a final slash. */
  readonly untracked: readonly string[];
  readonly index: IndexListing;
  readonly watched: readonly IndexEntry[];
}

interface GatherOptions {
  readonly warn: Warn;
  /**
   * Is called early with the tracked files that may have changed, while git is still looking for
   * untracked ones.
   */
  readonly onEdited?: (paths: string[]) => void;
  /**
   * Accepts the file names that `Changes.tracked` will be asked about. No other tracked file is
   * remembered.
   */
  readonly isWatchedName: (name: string) => boolean;
  /**
   * If true, only the files with watched names are compared with the disk, which is much faster in
   * a large tree.
   */
  readonly onlyWatched?: boolean;
}

/**
 * Asks git how a work tree and its submodules differ from the commit `base`, or from the index if
 * there is no base.
 */
async function gatherChanges(place: GitPlace, base: string | undefined, options: GatherOptions) {
  // The first two git commands are slow, so they run at the same time, and the index is searched
  // meanwhile.
  const [untracked, differences, { index, watched, unseen }] = await Promise.all([
    listUntracked(place, "--directory"),
    listDifferences(place, base, options.onlyWatched ? ["--cached"] : []).then(announce(options)),
    IndexListing.of(place).then((index) => inspectIndex(place, index, options)),
  ]);
  // If a path is in both `differences` and `unseen`, the first wins. It has the base's contents,
  // while the index may have later ones.
  const listed = new Map(differences.map((entry) => [entry.path, entry]));
  const edited = [
    ...confirm(place, differences),
    ...unseen.filter(({ path }) => !listed.has(path)),
  ];

  const reports: RepositoryChanges[] = [{ place, edited, untracked, index, watched }];
  const entered = new Set<string>();
  for (const submodule of watched.filter(({ mode }) => mode === SUBMODULE_MODE)) {
    const was = listed.get(submodule.path) ?? submodule;
    const opened = openSubmodule(was, options.warn);
    const inner = opened ? await gatherChanges(opened, was.id, options) : [];
    if (inner.length > 0) entered.add(submodule.path);
    else if (lstat(`${submodule.path}/.git`)) untracked.push(`${submodule.path}/`);
    reports.push(...inner);
  }
  // A tracked file may have been replaced by a folder. Git does not list that folder as untracked
  // while the file is in the index.
  for (const { path } of edited)
    if (!entered.has(path) && tryStat(path, NO_FOLLOW)?.isDirectory()) untracked.push(`${path}/`);
  return reports;
}

function announce({ onEdited }: Pick<GatherOptions, "onEdited">) {
  return (differences: Difference[]) => {
    onEdited?.(differences.map(({ path }) => path));
    return differences;
  };
}

/** Drops the files whose timestamps changed but whose contents did not. */
function confirm(place: GitPlace, differences: readonly Difference[]): RecordedFile[] {
  const unconfirmed = differences.filter(({ isUnconfirmed }) => isUnconfirmed);
  return [
    ...differences.filter(({ isUnconfirmed }) => !isUnconfirmed),
    ...keepDiffering(place, unconfirmed),
  ];
}

/**
 * Picks the watched files from the index. The result's `unseen` holds those that differ on disk
 * although git's comparison will not report them: files marked assume-unchanged or skip-worktree,
 * and under `onlyWatched` any file.
 */
function inspectIndex(
  place: GitPlace,
  index: IndexListing,
  { isWatchedName, onlyWatched }: GatherOptions,
) {
  let watched = index.findWatched(isWatchedName);
  const links = watched.filter(
    ({ mode, path }) => mode === LINK_MODE && isWatchedName(nameOf(path)),
  );
  const targets = new Set(links.map(({ path }) => nameOf(realPath(path))));
  if (onlyWatched && targets.size > 0)
    watched = index.findWatched((name) => isWatchedName(name) || targets.has(name));

  const isLeftOut = ({ tag, path }: IndexEntry) => /s/i.test(tag) && !lstat(path);
  const unseen = watched
    .filter(({ tag, mode }) => mode !== SUBMODULE_MODE && (onlyWatched || /[a-zS]/.test(tag)))
    .filter((entry) => !isLeftOut(entry));
  return { index, watched, unseen: keepDiffering(place, unseen) };
}

/**
 * Opens a submodule so that it can be compared. Returns undefined if it is new, or if it lacks the
 * commit that the base records for it.
 */
function openSubmodule({ path, mode, id }: RecordedFile, warn: Warn): GitPlace | undefined {
  const directories = tryGitDirectories(`${path}/.git`);
  if (!directories || mode !== SUBMODULE_MODE || !id) return undefined;
  const place = { workTree: `${path}/`, directories };
  if (tryCommit(place, id)) return place;
  warn(`the submodule ${path} lacks its earlier commit ${id}, so all of it counts as new`);
  return undefined;
}

/**
 * Lists the files that changed since `base`, and the untracked files that git does not ignore. This
 * is all that --no-widen needs, and is faster than `Changes.since`.
 */
export async function listChanged(
  place: GitPlace,
  base: string,
  options: Omit<GatherOptions, "isWatchedName">,
): Promise<string[]> {
  const [untracked, differences] = await Promise.all([
    listUntracked(place, "--exclude-standard"),
    listDifferences(place, base, []).then(announce(options)),
  ]);
  const edited = confirm(place, differences);
  const paths = [...untracked, ...edited.map(({ path }) => path)];
  // The index is listed only to find submodules. That is slow, so it is skipped if there is no
  // `.gitmodules`.
  const listed = lstat(`${place.workTree}.gitmodules`)
    ? (await IndexListing.of(place)).findWatched(() => false)
    : [];
  for (const submodule of listed.filter(({ mode }) => mode === SUBMODULE_MODE)) {
    const was = edited.find(({ path }) => path === submodule.path) ?? submodule;
    const inner = openSubmodule(was, options.warn);
    paths.push(...(inner ? await listChanged(inner, was.id!, options) : [`${was.path}/`]));
  }
  return paths;
}

/**
 * Makes a function that finds the `.gitignore` rule which ignores an untracked entry. It is faster
 * than a full verdict, which matters because a build can leave such entries in thousands of
 * folders. The rule's file and line are not needed here, so `.gitignore` files with the same text
 * are compiled only once.
 */
function createGitignoreRuleFinder(changes: Changes, root: string) {
  const { repository } = changes;
  const gitignoreFiles = changes.allNamed((name) => name === ".gitignore");
  const submodules = changes.repositories.slice(1).map(({ place }) => place.workTree);
  const holders = new Set(gitignoreFiles.map(folderOf));
  const origin = { source: ".gitignore", stack: "git", caseMode: gitCaseMode(repository) } as const;
  const steps = new Map<Stack, Map<string, Stack>>();
  const step = (from: Stack, key: string, make: () => Stack): Stack => {
    const known = steps.get(from) ?? steps.set(from, new Map()).get(from)!;
    return known.get(key) ?? known.set(key, make()).get(key)!;
  };
  const addOwn = (stack: Stack, folder: string): Stack => {
    // Git does not follow a `.gitignore` that is a symbolic link, so neither does this.
    const text = holders.has(folder) && tryRead(`${folder}.gitignore`, NO_FOLLOW);
    if (!text) return stack;
    return step(stack, `/${text}`, () =>
      pushFile(stack, parseIgnoreFile(toComparable(text, repository), origin, "")),
    );
  };
  const stackAt = inheritByFolder(root, addOwn([], root), (above, name, folder) =>
    addOwn(
      step(above, name, () => descend(above, name)),
      folder,
    ),
  );

  return (entry: string): Rule | undefined => {
    const { folder, name, isFolder } = splitEntry(entry);
    // Entries in a submodule are left to the full verdict, because a submodule has its own settings
    // for letter case and Unicode.
    if (!folder.startsWith(root) || submodules.some((top) => folder.startsWith(top)))
      return undefined;
    const rule = matchStack(stackAt(folder), name, isFolder);
    return excludes(rule) ? rule : undefined;
  };
}

const MAX_LINKS = 40;

/**
 * Describes how a work tree differs from its base, which is a commit or the index. All paths are
 * absolute.
 */
export class Changes {
  readonly top: string;
  /** This is the repository at the root, as opposed to its submodules. */
  readonly repository: Repository;
  readonly repositories: readonly RepositoryChanges[];
  /**
   * The tracked paths that were edited, added or deleted. A rename appears as a deletion and an
   * addition.
   */
  readonly edited: ReadonlyMap<string, RecordedFile>;
  /**
   * The untracked paths, including gitignored ones. A folder has a final slash, and stands for
   * everything in it.
   */
  readonly untracked: readonly string[];
  /**
   * This is the folder of the subproject in which the run started, or else the repository root. A
   * rule from above that ignores the whole subproject is switched off inside it.
   */
  private readonly root: string;
  private readonly asGit: Invocation;
  private readonly watched: readonly RecordedFile[];
  private readonly files: readonly (readonly [name: string, path: string])[];
  private gitignoreRuleOf: ((entry: string) => Rule | undefined) | undefined;
  private readonly untrackedSet: ReadonlySet<string>;

  private constructor(
    { top: { path: top }, home }: Invocation,
    reports: readonly RepositoryChanges[],
  ) {
    this.top = top;
    this.repository = home.tree.top.repository;
    this.root = home.tree.path + home.tree.options.root.relative;
    this.repositories = reports;
    this.edited = new Map(reports.flatMap(({ edited }) => edited.map((was) => [was.path, was])));
    this.untracked = reports.flatMap(({ untracked }) => untracked);
    this.untrackedSet = new Set(this.untracked);
    this.watched = reports.flatMap(({ watched }) => watched);
    const inSettings = this.untracked
      .filter((path) => CONFIGURES_PARENT.test(path))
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
   * Lists the tracked files whose name is wanted, whether or not they changed. It knows only the
   * names that the option `isWatchedName` accepted.
   */
  tracked(isWanted: (name: string) => boolean): string[] {
    return this.watched.map(({ path }) => path).filter((path) => isWanted(nameOf(path)));
  }

  /** Lists the tracked, edited and untracked files whose name is wanted. */
  allNamed(isWanted: (name: string) => boolean): string[] {
    return [...this.tracked(isWanted), ...this.named(isWanted)];
  }

  /** Lists the tracked symbolic links, whether or not they changed. */
  links(): string[] {
    return this.watched.filter(({ mode }) => mode === LINK_MODE).map(({ path }) => path);
  }

  /**
   * Lists the edited and untracked files whose name is wanted. Files inside an untracked folder are
   * left out, since that folder is selected as a whole anyway.
   */
  named(isWanted: (name: string) => boolean): string[] {
    return [...new Set(this.files.filter(([name]) => isWanted(name)).map(([, path]) => path))];
  }

  /**
   * Finds the rule by which a `.gitignore` ignores an untracked entry. It may miss one, as in a
   * submodule.
   */
  findGitignoreRule(entry: string): Rule | undefined {
    this.gitignoreRuleOf ??= createGitignoreRuleFinder(this, this.root);
    return this.gitignoreRuleOf(entry);
  }

  /** Whether a path is untracked and ignored by git, as build output and personal files are. */
  isGitignored(path: string): boolean {
    return !this.edited.has(path) && this.isUntracked(path) && excludes(this.asGit.verdict(path));
  }

  /** Yields the untracked files at or below a path that `git add` would add. */
  *newFiles(path: string): Generator<string> {
    if (this.untrackedSet.has(path) && this.findGitignoreRule(path)) return;
    if (!lstat(path) || excludes(this.asGit.verdict(path))) return;
    for (const entry of selectEntries(this.asGit, [path]))
      if (isKeptFile(entry)) yield platform.resolve(this.top, entry.path);
  }

  /** Finds one changed file at or below a path. Untracked files that git ignores do not count. */
  findBelow(path: string): string | undefined {
    if (platform.within(this.top, path) === undefined) return undefined;
    const isBelow = (other: string) => other === path || other.startsWith(`${path}/`);
    const edited = [...this.edited.keys()].find(isBelow);
    if (edited) return edited;
    for (const start of this.isUntracked(path) ? [path] : this.untracked.filter(isBelow))
      for (const file of this.newFiles(start)) return file;
    return undefined;
  }

  /** Finds one changed file whose name is wanted. Untracked files that git ignores do not count. */
  findAny(isWanted: (name: string) => boolean = () => true): string | undefined {
    const edited = [...this.edited.keys()].find((path) => isWanted(nameOf(path)));
    if (edited) return edited;
    const starts = this.untracked.filter((path) => path.endsWith("/") || isWanted(nameOf(path)));
    for (const start of starts)
      for (const file of this.newFiles(start)) if (isWanted(nameOf(file))) return file;
    return undefined;
  }

  /**
   * Reads the text that each file had in the base, following symbolic links. The text is undefined
   * for a file that did not exist.
   */
  readBefore(paths: readonly string[], depth = 0): (string | undefined)[] {
    const recorded = readBlobs(paths.flatMap((path) => this.edited.get(path) ?? []));
    const follow = (target: string) =>
      depth < MAX_LINKS ? this.readBefore([target], depth + 1)[0] : undefined;
    return paths.map((path) => {
      const was = this.edited.get(path);
      const bytes = was && recorded.get(was);
      const text = bytes && decodeText(bytes).text;
      if (was?.mode === LINK_MODE) return follow(platform.resolve(platform.dirname(path), text!));
      if (was || this.isUntracked(path)) return text;
      return isLink(path) ? follow(realPath(path)) : readText(path)?.text;
    });
  }

  isUntracked(path: string): boolean {
    const folders = ancestors(path, this.top).map((folder) => `${folder}/`);
    return [path, ...folders].some((entry) => this.untrackedSet.has(entry));
  }
}
