// A directory and its tree refer to each other, so their types stand together here.

import type { Repository } from "../git/repository";
import type { Rule } from "../pattern/rule";
import type { Stack } from "../pattern/stack";
import type { Listing } from "./ignore-files";
import type { InvocationRoot, RootSearch } from "./invocation-root";

/** Everything that bears on the entries of one directory. */
export interface Directory {
  readonly tree: Tree;
  /** From the top: "" or "a/b/". */
  readonly relative: string;
  readonly builtIn: Stack;
  readonly git: Stack;
  readonly tool: Stack;
  readonly repository: Repository;
  /** The rule that excludes this directory or one above it. */
  readonly exclusion: Rule | undefined;
  /** The subdirectory that leads to the invocation root. */
  readonly towardRoot: string | undefined;
}

/** The directories below one top, each with the rules that are in force there. */
export interface Tree {
  readonly options: TreeOptions;
  /** The top: absolute, with a final slash. */
  readonly path: string;
  readonly top: Directory;
  // Copies of options that every verdict reads.
  readonly imitatesGit: boolean;
  readonly selection: Selection | undefined;
  readonly skipsNested: boolean;
  /** Enters a subdirectory and reads its ignore files. Callers do so only where `judge` keeps it. */
  open(parent: Directory, name: string, listing: Listing): Directory;
  /** A subdirectory that is ignored as a whole. Nothing in it is read. */
  close(parent: Directory, name: string, exclusion: Rule): Directory;
}

export interface TreeOptions extends RootSearch {
  readonly root: InvocationRoot;
  /** As `git check-ignore`: `.git` is a name like any other and nested repositories go unnoticed. */
  readonly imitatesGit?: boolean;
  /**
   * Set where the working directory's repository is nested in this tree. From its top on, that tree
   * gives the verdicts.
   */
  readonly inner?: Tree;
  readonly selection?: Selection;
}

/** Narrows a run to some files. Paths are absolute, with `/` and no final slash. */
export interface Selection {
  /** What the selected files are, for messages. */
  readonly state?: "changed" | "staged";
  hasFile(path: string): boolean;
  mayHoldFile(directory: string): boolean;
}
