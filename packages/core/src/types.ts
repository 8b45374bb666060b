// The published types. This file imports nothing, so its declarations ship as they are.

/** What monoignore needs to know about a tool. */
export interface Profile {
  name: string;
  /** The tool's own ignore files, read after `.monoignore` in every directory. */
  ignoreFiles?: readonly string[];
  /** Patterns that the tool always skips, in gitignore syntax. */
  builtIn?: readonly string[];
  /** Whether the tool stack matches in any letter case. Unset, it follows `core.ignoreCase`. */
  ignoreCase?: boolean;
  /** Globs that narrow what `monoignore exec` passes on. */
  files?: readonly string[];
}

export interface ResolverOptions {
  /** A built-in or configured tool's name, or a profile. Defaults to `"git"`. */
  tool?: string | Profile;
  /** Defaults to the process's working directory. */
  cwd?: string;
  /** The invocation root, relative to `cwd`. Defaults to the nearest subproject, else the top. */
  root?: string;
  /** `false` leaves the git stack out. Defaults to the configuration's value. */
  gitignore?: boolean;
  /** Receives each warning once, such as an ignore file that is not UTF-8. */
  onWarning?: (message: string) => void;
}

export interface Resolver {
  /** The path need not exist; a final `/` says that it is a directory. */
  isIgnored(path: string): boolean;
  explain(path: string): Explanation;
  /** The kept files under these paths and globs, relative to `cwd`. Defaults to `["."]`. */
  files(paths?: readonly string[]): IterableIterator<string>;
  /** Forgets every ignore file and setting that was read. */
  refresh(): void;
}

export interface RuleLocation {
  /** Relative to the top; absolute for a file outside it; `<built-in>` for the tool's own list. */
  source: string;
  line: number;
  pattern: string;
}

export interface TraceStep extends RuleLocation {
  stack: "built-in" | "git" | "tool";
  /** What the rule matched, relative to the top. A directory ends in `/`. */
  matched: string;
  effect:
    | "decided"
    | "overridden"
    | "re-included"
    | "set-aside"
    | "too-broad"
    | "unreachable"
    | "redundant";
}

export interface Explanation {
  path: string;
  tool: string;
  ignored: boolean;
  /** The invocation root, relative to the top; `.` is the top itself. */
  root: string;
  rule: RuleLocation | null;
  /** The rules that bore on the verdict, from the top down and weakest first. */
  trace: TraceStep[];
  /** What made `root` the invocation root, in words. */
  rootReason: string;
  ignoredFromTop: boolean;
  /** Whether git tracks the file although a git rule excludes it. */
  trackedDespiteRule: boolean;
  /** Why the tool itself leaves this kept file alone. */
  skippedByTool?: string;
}
