import type { Dirent } from "node:fs";
import type { Settings } from "../config/settings";
import { MonoignoreError, type Warn } from "../errors";
import { lstat } from "../files";
import {
  BrokenGitFileError,
  findGitDirectories,
  holdsStrayDotGit,
  openRepository,
  type Repository,
} from "../git/repository";
import type { CaseMode } from "../pattern/letter-case";
import { BUILT_IN_SOURCE, excludes, type Rule } from "../pattern/rule";
import { descend, parseIgnoreFile, pushFile, type Stack } from "../pattern/stack";
import { withSlash } from "../platform";
import {
  gitOrigin,
  readExcludeFiles,
  readGitignore,
  readIgnoreFile,
  type Overlay,
} from "./ignore-files";
import { setBlanketsAside, type InvocationRoot } from "./invocation-root";
import type { Top } from "./top";
import { judgeByRules, type Directory, type Selection } from "./verdict";

export interface TreeOptions {
  readonly top: Top;
  readonly root: InvocationRoot;
  readonly settings: Settings;
  readonly warn: Warn;
  /** As `git check-ignore`: `.git` is a name like any other and nested repositories go unnoticed. */
  readonly imitatesGit?: boolean;
  /** A tree whose top is this one's root, and which judges everything from there on. */
  readonly inner?: Tree;
  readonly selection?: Selection;
  readonly overlay?: Overlay;
}

/** A directory's entries, which spare probing for its ignore files; undefined says to probe. */
type Listing = readonly Dirent[] | undefined;

type Inherited = Omit<Directory, "tree" | "towardRoot">;

/** The directories below one top, each with the rules that are in force there. */
export class Tree {
  readonly options: TreeOptions;
  /** The top: absolute, with a final slash. */
  readonly path: string;
  readonly imitatesGit: boolean;
  readonly selection: Selection | undefined;
  private openedTop: Directory | undefined;

  constructor(options: TreeOptions) {
    this.options = options;
    this.path = withSlash(options.top.path);
    this.imitatesGit = options.imitatesGit ?? false;
    this.selection = options.selection;
  }

  get top(): Directory {
    if (this.openedTop) return this.openedTop;
    const { settings, warn } = this.options;
    const repository = openRepository(this.path, this.findTopGitDirectories());
    const origin = { source: BUILT_IN_SOURCE, stack: "built-in", caseMode: "exact" } as const;
    const builtIn = pushFile(
      [],
      parseIgnoreFile(settings.profile.builtIn?.join("\n") ?? "", origin, ""),
    );
    const git = settings.gitignore ? readExcludeFiles(repository, "", warn) : [];
    return (this.openedTop = this.addOwnFiles(
      { relative: "", builtIn, git, tool: [], repository, exclusion: undefined },
      undefined,
    ));
  }

  /** Enters a subdirectory and reads its ignore files. Callers do so only where `judge` keeps it. */
  open(parent: Directory, name: string, listing: Listing): Directory {
    const { root, settings, inner, warn } = this.options;
    const relative = `${parent.relative}${name}/`;
    const isRoot = relative === root.relative;
    if (isRoot && inner) return inner.top;

    const inherit = (stack: Stack) =>
      isRoot ? setBlanketsAside(descend(stack, name)) : descend(stack, name);
    const nested = mayHold(listing, ".git") ? this.findNestedRepository(relative) : undefined;
    // Beside the way to the root, entries are judged as from the top.
    const rule =
      name === parent.towardRoot && !isRoot ? judgeByRules(parent, name, true) : undefined;

    return this.addOwnFiles(
      {
        relative,
        builtIn: inherit(parent.builtIn),
        git:
          nested && settings.gitignore
            ? readExcludeFiles(nested, relative, warn)
            : inherit(parent.git),
        tool: inherit(parent.tool),
        repository: nested ?? parent.repository,
        exclusion: excludes(rule) ? rule : undefined,
      },
      listing,
    );
  }

  /** A subdirectory that is ignored as a whole. Nothing in it is read. */
  close(parent: Directory, name: string, exclusion: Rule): Directory {
    return { ...parent, relative: `${parent.relative}${name}/`, exclusion, towardRoot: undefined };
  }

  private addOwnFiles(inherited: Inherited, listing: Listing): Directory {
    const { root, settings, warn, overlay } = this.options;
    const { relative, builtIn, repository, exclusion } = inherited;
    let { git, tool } = inherited;

    if (settings.gitignore) {
      const source = `${relative}.gitignore`;
      const text = overlay?.(this.path + source);
      if (text) git = pushFile(git, parseIgnoreFile(text, gitOrigin(source, repository), relative));
      else if (text === undefined && mayHold(listing, ".gitignore"))
        git = pushFile(git, readGitignore(this.path + relative, relative, repository, warn));
    }
    for (const name of settings.toolFiles) {
      const text = overlay?.(this.path + relative + name);
      if (text === undefined ? !mayHold(listing, name) : !text) continue;
      const source = relative + name;
      const origin = { source, stack: "tool", caseMode: this.toolCaseMode(repository) } as const;
      const file = text
        ? parseIgnoreFile(text, origin, relative)
        : readIgnoreFile(this.path + source, origin, relative, warn);
      tool = pushFile(tool, file);
    }

    const isAboveRoot =
      root.relative.length > relative.length && root.relative.startsWith(relative);
    const towardRoot = isAboveRoot ? root.relative.slice(relative.length).split("/")[0] : undefined;
    return { tree: this, relative, builtIn, git, tool, repository, exclusion, towardRoot };
  }

  private toolCaseMode(repository: Repository): CaseMode {
    const { ignoreCase } = this.options.settings.profile;
    if (ignoreCase === undefined) return repository.ignoreCase ? "git" : "exact";
    return ignoreCase ? "unicode" : "exact";
  }

  private findTopGitDirectories() {
    try {
      return findGitDirectories(this.path);
    } catch (error) {
      if (!(error instanceof BrokenGitFileError)) throw error;
      if (!this.options.settings.gitignore) return undefined;
      throw new MonoignoreError(`${error.message}. Mend it, or pass --no-gitignore.`);
    }
  }

  private findNestedRepository(relative: string): Repository | undefined {
    const path = this.path + relative;
    if (this.imitatesGit || !lstat(`${path}.git`)) return undefined;
    if (holdsStrayDotGit(path) && !holdsStrayDotGit(this.path)) return undefined;
    try {
      const directories = findGitDirectories(path);
      return directories && openRepository(path, directories);
    } catch (error) {
      if (!(error instanceof BrokenGitFileError)) throw error;
      this.options.warn(`${error.message}. As in git, ${relative} counts as an ordinary folder.`);
      return undefined;
    }
  }
}

function mayHold(listing: Listing, name: string): boolean {
  if (!listing) return true;
  for (let index = 0; index < listing.length; index++)
    if (listing[index]!.name === name) return true;
  return false;
}
