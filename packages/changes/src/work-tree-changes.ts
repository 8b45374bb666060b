import {
  ancestors,
  baseName,
  decodeText,
  descend,
  excludes,
  gitCaseMode,
  Invocation,
  isKeptFile,
  isLink,
  lstat,
  matchStack,
  memoize,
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
  withSlash,
  type GitPlace,
  type Repository,
  type Stack,
  type Warn,
} from "@monoignore/core";
import { repositoryOf, tryCommit } from "./git-commands";
import {
  findWatched,
  keepDiffering,
  LINK_MODE,
  listDifferences,
  listIndex,
  listUntracked,
  readBlobs,
  SUBMODULE_MODE,
  tryRead,
  type IndexEntry,
  type RecordedFile,
} from "./git-listings";

// All paths in this module are absolute. In a list of both files and folders, a folder has a final
// slash.

export const folderOf = (path: string) => path.slice(0, path.lastIndexOf("/") + 1);

export const isInside = (path: string, folder: string) =>
  platform.within(folder, path) !== undefined;

export function splitEntry(entry: string) {
  const isFolder = entry.endsWith("/");
  const path = isFolder ? entry.slice(0, -1) : entry;
  return { folder: folderOf(path), name: baseName(path), isFolder };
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
  readonly index: Buffer;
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
   * Accepts the file names that `Changes.findExisting` will be asked about. No other tracked file is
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
    listUntracked(place),
    listDifferences(place, base, options.onlyWatched ? ["--cached"] : []).then((found) => {
      options.onEdited?.(found.map(({ path }) => path));
      return found;
    }),
    listIndex(place).then((index) => inspectIndex(place, index, options)),
  ]);
  // If a path is in both `differences` and `unseen`, the first wins. It has the base's contents,
  // while the index may have later ones.
  const listed = new Map(differences.map((entry) => [entry.path, entry]));
  const edited = [
    ...differences.filter(({ isUnconfirmed }) => !isUnconfirmed),
    ...keepDiffering(
      place,
      differences.filter(({ isUnconfirmed }) => isUnconfirmed),
    ),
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

/**
 * Picks the watched files from the index. The result's `unseen` holds those that differ on disk
 * although git's comparison will not report them: files marked assume-unchanged or skip-worktree,
 * and under `onlyWatched` any file.
 */
function inspectIndex(
  place: GitPlace,
  index: Buffer,
  { isWatchedName, onlyWatched }: GatherOptions,
) {
  let watched = findWatched(place, index, isWatchedName);
  const links = watched.filter(
    ({ mode, path }) => mode === LINK_MODE && isWatchedName(baseName(path)),
  );
  const targets = new Set(links.map(({ path }) => baseName(realPath(path))));
  if (onlyWatched && targets.size > 0)
    watched = findWatched(place, index, (name) => isWatchedName(name) || targets.has(name));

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
 * Makes a fast test for whether a `.gitignore` ignores an untracked entry, because a build can leave
 * such entries in thousands of folders. The rule's file and line are not needed, so folders with the
 * same rules share one stack. The test may miss an entry, as it does in a submodule.
 */
function createGitignoreShortcut(
  { top, repository, repositories }: Changes,
  listed: readonly string[],
) {
  const holders = new Set(listed.filter((path) => path.endsWith("/.gitignore")).map(folderOf));
  const submodules = repositories.slice(1).map(({ place }) => place.workTree);
  const origin = { source: ".gitignore", stack: "git", caseMode: gitCaseMode(repository) } as const;
  const enter = memoize((stack: Stack) => memoize((name: string) => descend(stack, name)));
  const parse = (text: string) => parseIgnoreFile(toComparable(text, repository), origin, "");
  const push = memoize((stack: Stack) => memoize((text: string) => pushFile(stack, parse(text))));
  const addOwn = (stack: Stack, folder: string): Stack => {
    if (!holders.has(folder)) return stack;
    const text = tryRead(`${folder}.gitignore`, NO_FOLLOW);
    // A file that cannot be read might re-include what the files above it ignore.
    return text === undefined ? [] : push(stack)(text);
  };
  const stackAt = inheritByFolder(
    withSlash(top),
    addOwn([], withSlash(top)),
    (above, name, folder) => addOwn(enter(above)(name), folder),
  );
  return (entry: string) => {
    const { folder, name, isFolder } = splitEntry(entry);
    const isOwn = !submodules.some((it) => folder.startsWith(it));
    return isOwn && excludes(matchStack(stackAt(folder), name, isFolder));
  };
}

const MAX_LINKS = 40;

type FileTest = (name: string, path: string) => boolean;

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
  private readonly asGit: Invocation;
  private readonly isSurelyGitignored: (entry: string) => boolean;
  private readonly watched: readonly RecordedFile[];
  /** These are the edited and the untracked files, apart from those in a gitignored folder. */
  readonly files: readonly string[];
  private readonly untrackedSet: ReadonlySet<string>;

  private constructor(
    { top: { path: top }, home }: Invocation,
    reports: readonly RepositoryChanges[],
  ) {
    this.top = top;
    this.repository = home.tree.top.repository;
    this.repositories = reports;
    this.edited = new Map(reports.flatMap(({ edited }) => edited.map((was) => [was.path, was])));
    this.untracked = reports.flatMap(({ untracked }) => untracked);
    this.untrackedSet = new Set(this.untracked);
    this.watched = reports.flatMap(({ watched }) => watched);
    this.asGit = new Invocation({ profiles: [], cwd: top, root: top, gitignore: true });
    const listed = [...this.watched.map(({ path }) => path), ...this.untracked];
    this.isSurelyGitignored = createGitignoreShortcut(this, listed);
    const listFiles = (folder: string) =>
      this.isGitignored(folder)
        ? []
        : [...selectEntries(this.asGit, [folder])]
            .filter(isKeptFile)
            .map(({ path }) => platform.resolve(top, path));
    const untracked = this.untracked.flatMap((path) =>
      path.endsWith("/") ? listFiles(path) : path,
    );
    this.files = [...new Set([...this.edited.keys(), ...untracked])];
  }

  static async since(invocation: Invocation, base: string | undefined, options: GatherOptions) {
    return new Changes(invocation, await gatherChanges(repositoryOf(invocation), base, options));
  }

  /**
   * Lists the files whose name is wanted, whether or not they changed. Of the unchanged ones, it
   * knows only those whose name the option `isWatchedName` accepted.
   */
  findExisting(isWanted: (name: string) => boolean): string[] {
    const all = [...this.watched.map(({ path }) => path), ...this.files];
    return [...new Set(all.filter((path) => isWanted(baseName(path))))];
  }

  /** Lists the tracked symbolic links, whether or not they changed. */
  links(): string[] {
    return this.watched.filter(({ mode }) => mode === LINK_MODE).map(({ path }) => path);
  }

  /** Whether a file was edited, added or deleted. An untracked file that git ignores does not count. */
  has(path: string): boolean {
    return (
      this.edited.has(path) || (!this.isGitignored(path) && this.isUntracked(path) && !!lstat(path))
    );
  }

  /** Finds one changed file that passes a test. */
  find(isWanted: FileTest = () => true): string | undefined {
    return this.files.find((path) => isWanted(baseName(path), path) && this.has(path));
  }

  /** Lists the changed files that pass a test. A symbolic link has changed if its target has. */
  findAll(isWanted: FileTest): string[] {
    const test = (path: string) => isWanted(baseName(path), path);
    const links = this.links().filter((link) => test(link) && this.has(realPath(link)));
    return [...new Set([...this.files.filter((path) => test(path) && this.has(path)), ...links])];
  }

  /** Whether a path is untracked and ignored by git, as build output and personal files are. */
  isGitignored(path: string): boolean {
    if (this.edited.has(path) || !this.isUntracked(path)) return false;
    const isListed = this.untrackedSet.has(path);
    return (isListed && this.isSurelyGitignored(path)) || excludes(this.asGit.verdict(path));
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
    const { untrackedSet, top } = this;
    return untrackedSet.has(path) || ancestors(path, top).some((it) => untrackedSet.has(`${it}/`));
  }
}
