// These are the types of the public API. The file imports nothing, so that its declarations can be
// published by themselves.

/** Describes a tool to monoignore: its name, its ignore files and what it always skips. */
export interface Profile {
  name: string;
  /** The tool's own ignore files, read after `.monoignore` in every directory. */
  ignoreFiles?: readonly string[];
  /** Patterns that the tool always skips, in gitignore syntax. */
  builtIn?: readonly string[];
  /**
   * Whether the tool's ignore files match case-insensitively. By default, git's `core.ignoreCase`
   * decides.
   */
  ignoreCase?: boolean;
  /** If set, `monoignore exec` passes on only the files that match these globs. */
  files?: readonly string[];
}

export interface ResolverOptions {
  /** A built-in or configured tool's name, or a profile. Defaults to `"git"`. */
  tool?: string | Profile;
  /** The folder that relative paths start from. It defaults to the process's working directory. */
  cwd?: string;
  /**
   * The subproject that the run belongs to, as with `--root`, relative to `cwd`. It defaults to the
   * nearest subproject, or else the repository root.
   */
  root?: string;
  /** If `false`, git's ignore files are not read. The default comes from the configuration. */
  gitignore?: boolean;
  /** Called once for each distinct warning, for example about a .gitignore that git cannot read. */
  onWarning?: (message: string) => void;
}

export interface Resolver {
  /**
   * Whether the tool must skip a path. The path need not exist. End it with `/` to ask about a
   * folder.
   */
  isIgnored(path: string): boolean;
  explain(path: string): Explanation;
  /**
   * Lists the files under these paths and globs that are not ignored, relative to `cwd`. The
   * default is `["."]`.
   */
  files(paths?: readonly string[]): IterableIterator<string>;
  /**
   * Clears the cache, so that ignore files and the configuration are read again on the next call.
   */
  refresh(): void;
}

export interface RuleLocation {
  /**
   * The ignore file that holds the rule, relative to the repository root. It is an absolute path
   * for a file outside the repository, and `<built-in>` for a tool's built-in rule.
   */
  source: string;
  line: number;
  pattern: string;
}

export interface TraceStep extends RuleLocation {
  stack: "built-in" | "git" | "tool";
  /**
   * The path that the rule matched, relative to the repository root. A folder's path ends in `/`.
   */
  matched: string;
  effect:
    | "decided"
    | "overridden"
    | "re-included"
    | "set-aside"
    | "untracked-only"
    | "too-broad"
    | "unreachable"
    | "redundant";
}

export interface Explanation {
  path: string;
  tool: string;
  ignored: boolean;
  /**
   * The subproject that the run belongs to, relative to the repository root. It is `.` for the
   * repository root itself.
   */
  root: string;
  rule: RuleLocation | null;
  /**
   * Every rule that matched the path or a folder above it, from the outermost folder inwards, and
   * from the lowest precedence to the highest.
   */
  trace: TraceStep[];
  /** A phrase that says why `root` was chosen, such as "it has its own .prettierignore". */
  rootReason: string;
  ignoredFromTop: boolean;
  /** Whether there is a file, a folder or a link at the path. */
  exists: boolean;
  /** Whether git tracks the file although a git rule excludes it. */
  trackedDespiteRule: boolean;
  /** If the file is not ignored but the formatter skips it anyway, the reason. */
  skippedByTool?: string;
}
