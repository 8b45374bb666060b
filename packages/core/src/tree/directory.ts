// `Directory` and `Tree` refer to each other, so both types are in this file to avoid an import
// cycle.

import type { Settings } from "../config/settings";
import type { Warn } from "../errors";
import type { Repository } from "../git/repository";
import type { Rule } from "../pattern/rule";
import type { Stack } from "../pattern/stack";
import type { Listing, Overlay } from "./ignore-files";
import type { Top } from "./top";

/** One directory, with all the rules that decide whether its files and subfolders are ignored. */
export interface Directory {
  readonly tree: Tree;
  /**
   * The folder's path relative to the top, with a final slash, as in "a/b/". It is "" for the top
   * itself.
   */
  readonly relative: string;
  readonly builtIn: Stack;
  readonly git: Stack;
  readonly tool: Stack;
  readonly repository: Repository;
  /** If this directory is ignored, the rule that excludes it or a directory above it. */
  readonly exclusion: Rule | undefined;
  /**
   * A personal rule that excludes this directory or one above it. It ignores only the untracked
   * files inside.
   */
  readonly personalExclusion: Rule | undefined;
  /**
   * If the run started in a subproject below this directory, the name of the subdirectory that
   * leads there. That subdirectory is entered if only rules that are set aside exclude it.
   */
  readonly towardRoot: string | undefined;
}

/**
 * The directory tree below one top. It opens directories one at a time, and reads their ignore
 * files as it goes.
 */
export interface Tree {
  readonly options: TreeOptions;
  /** The absolute path of the top, which is usually the repository root. It ends in a slash. */
  readonly path: string;
  readonly top: Directory;
  // The next three fields are copied from `options`, because they are read for every file.
  readonly imitatesGit: boolean;
  readonly selection: Selection | undefined;
  readonly skipsNested: boolean;
  /**
   * Returns a subdirectory, after reading its ignore files. Call this only for a subdirectory that
   * is not ignored.
   */
  open(parent: Directory, name: string, listing: Listing): Directory;
  /** Returns a subdirectory that `exclusion` ignores as a whole. No file in it is read. */
  close(parent: Directory, name: string, exclusion: Rule): Directory;
}

/** The subproject that a run belongs to, or else the top. */
export interface InvocationRoot {
  /**
   * The folder's path relative to the top, with a final slash, as in "a/b/". It is "" for the top
   * itself.
   */
  readonly relative: string;
  readonly reason: string;
  /** Every subproject that the run started in, from the outermost to the invocation root. */
  readonly subprojects: readonly Subproject[];
}

export interface Subproject {
  readonly relative: string;
  /**
   * Whether a rule that ignores this whole subproject is set aside. `namesFolder` is true if the
   * rule spells out the name of the subproject's own folder.
   */
  setsAside(rule: Rule, namesFolder: boolean): boolean;
}

export interface TreeOptions {
  readonly top: Top;
  readonly settings: Settings;
  readonly warn: Warn;
  readonly overlay?: Overlay;
  readonly root: InvocationRoot;
  /**
   * If true, the tree behaves like `git check-ignore`: `.git` is an ordinary name, and nested
   * repositories get no special treatment.
   */
  readonly imitatesGit?: boolean;
  /**
   * If the working directory's repository is nested inside this tree, this is that repository's own
   * tree. It decides on all paths inside it.
   */
  readonly inner?: Tree;
  readonly selection?: Selection;
}

/**
 * The files to which `--since` or `--staged` limits a run. Its methods take absolute paths with no
 * final slash.
 */
export interface Selection {
  /**
   * Messages describe the selected files with this word: "changed" under `--since`, and "staged"
   * under `--staged`.
   */
  readonly state?: "changed" | "staged";
  hasFile(path: string): boolean;
  mayHaveFileBelow(directory: string): boolean;
}
