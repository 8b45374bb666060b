import type { Finding, Invocation, Rule } from "@monoignore/core";

/** What init and doctor need to know about one formatter. */
export interface Setup {
  /**
   * Finds the formatter that runs in a folder. A string says why the wrapper command could not run
   * it there, in words that follow "since".
   */
  readonly locate: (directory: string) => Install | string;
  /** Reads a call's arguments. The result is undefined if ignore files do not affect the call. */
  readonly readCall: (call: TypedCall) => Promise<CallFlags | undefined> | CallFlags | undefined;
  /**
   * This names the child script that puts a `Question` to the real formatter. A formatter without
   * one is assumed to take every file that its `CallFlags` let through.
   */
  readonly probe?: string;
  /** Checks the texts that init plans to write. If this is "probe", the probe checks each. */
  readonly review?:
    "probe" | ((files: readonly WrittenFile[], invocation: Invocation) => Promise<Review[]>);
  readonly hook?: ConfigHook;
  /** This is set for a formatter that also runs as a part of a build. */
  readonly builds?: Builds;
  /** Besides the ignore files, these files of a parent folder affect the formatter's result. */
  readonly cacheInputs?: readonly string[];
}

export interface Install {
  /** The folder of the formatter's npm package, which the probe loads. */
  readonly directory: string;
  readonly version: string;
  /** The command that starts monoignore, if that is not the npm package's. */
  readonly wrapper?: string;
}

export interface TypedCall {
  readonly args: readonly string[];
  readonly directory: string;
  /** The whole shell line, which may set environment variables for the call. */
  readonly line: string;
}

/** Tests an absolute path. */
export type PathFilter = (path: string) => boolean;

/** What the arguments of one call mean to the plain formatter. */
export interface CallFlags {
  readonly targets: readonly string[];
  /** Whether the call rewrites files. Otherwise it is a check. */
  readonly writes?: boolean;
  /** The absolute path of the config that the call names. */
  readonly config?: string;
  /** This is true if the flags keep the formatter from loading a config that can hold the hook. */
  readonly bypassesHook?: boolean;
  /** The probe gets these options, which must survive JSON. */
  readonly options?: object;
  /** The call leaves these paths out, with or without the wrapper command. */
  readonly leavesOut?: PathFilter;
  /** The plain formatter skips these paths because of the ignore files that it reads by itself. */
  readonly ignores?: PathFilter;
  /** Without this further flag, the call would fail if it named a file that the hook skips. */
  readonly flagForNames?: string;
}

export interface ConfigHook {
  /** The oldest version of the formatter in which the hook works. */
  readonly oldest: string;
  readonly isConfig: (path: string, name: string) => boolean;
  /** Plans the edit that gives a config the hook. Without `config`, a first one is created. */
  readonly plan: (config: string | undefined, context: HookContext) => HookEdits;
  /** This is true if the formatter fails on a target all of whose files the hook skips. */
  readonly failsOnIgnoredTarget?: boolean;
  /** A sentence on how to add the hook by hand. */
  readonly advice: string;
  /** A sentence on a side effect of the hook that a team should know of. */
  readonly sideEffect?: string;
  /** Matches the place in a config at which doctor reports a finding. */
  readonly place: RegExp;
}

export interface HookContext {
  /** The rules as a run from the repository root sees them. It is the same for every config. */
  readonly invocation: Invocation;
  /** Says why a file must not be given an import of monoignore. */
  readonly findObstacle: (path: string) => string | undefined;
  /** The other configs in the same folder. One would take over if this config were renamed. */
  readonly rivals: readonly string[];
  readonly exportKind: ExportKind | undefined;
}

/**
 * This is either a list of edits that work only together, with the file that calls the hook first,
 * or the reason why init makes no edit, in words that follow "since".
 */
export type HookEdits = readonly Edit[] | string;

/** What an ESLint config exports. A composer is a promise with an `append` method. */
export type ExportKind = "array" | "object" | "promise" | "composer";

/** Tells a probe which formatter to start, and how. */
export interface Start extends Pick<CallFlags, "config" | "options"> {
  /** The folder of the formatter's npm package. */
  readonly install: string;
  /** The working directory, which the probe changes to. */
  readonly directory: string;
}

/** Asks what the formatter does with these files, which need not exist. */
export interface Question extends Start {
  readonly files: readonly string[];
  /** The argument whose search has to find the files. Without it, they are given by name. */
  readonly target: string | undefined;
}

export interface Answer {
  /** Whether the formatter would format or lint the file. */
  readonly isHandled: boolean;
  /** The config that applies to the file. */
  readonly config?: string;
  readonly exportKind?: ExportKind;
  /** A hash of the options that the config gives the file. */
  readonly settings?: string;
  /** Says why the formatter gave no answer. */
  readonly error?: string;
}

export interface Edit {
  /** The file's absolute path. */
  readonly path: string;
  /** The whole new content. Undefined deletes the file. */
  readonly content: string | Buffer | undefined;
  /** The content that the plan was made from. If the file has changed since, it is not written. */
  readonly basedOn?: Buffer;
  /** The permissions to give the file. By default an existing file keeps its own. */
  readonly mode?: number;
}

export interface WrittenFile {
  /** The file's absolute path. */
  readonly path: string;
  /** The file's text before init, which is undefined for a new file. */
  readonly original: string | undefined;
  readonly text: string;
}

/** A formatter's result for a file that init plans to write. */
export interface Review {
  readonly path: string;
  /** The planned text, with the formatter's fixes to init's own lines. */
  readonly text: string;
  /** The problems that the edit brings in, and that the formatter could not fix. */
  readonly problems: readonly string[];
}

export interface Builds {
  readonly plan: (invocation: Invocation, context: BuildContext) => Promise<BuildEdits>;
  readonly check: (invocation: Invocation) => Promise<Finding[]>;
}

export interface BuildContext {
  readonly isDryRun: boolean;
  readonly isSelected: PathFilter;
  readonly showProgress: (activity: string) => void;
}

export interface BuildEdits {
  readonly edits: readonly Edit[];
  /** The files that a build gets wrong today. */
  readonly wrong: readonly { readonly path: string; readonly rule: Rule | undefined }[];
  /** Checks the builds once the edits are written, or in a dry run assumes that they work. */
  readonly conclude: () => Promise<{ lines: string[]; findings: readonly Finding[] }>;
}
