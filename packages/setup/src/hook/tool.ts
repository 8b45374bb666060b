import type { Edit, ReportSection, Versions } from "@monoignore/adapter";
import type { Invocation } from "@monoignore/core";

/** What init and doctor need to know about a tool from npm that takes a hook in its configs. */
export interface HookTool {
  /** Of the tool, its npm package, and the module under `monoignore/` that has the hook. */
  readonly name: string;
  readonly title: string;
  readonly versions: Versions;
  /** Older versions get no hook. */
  readonly oldestForHook: string;
  /** What else changes for a team that gets the hook, in a sentence. */
  readonly sideEffect?: string;
  /** What it does to a file, as in "formats" and "formatted". */
  readonly verb: { readonly present: string; readonly past: string };
  /** The child script that replies to a `Question`. */
  readonly probe: string;
  /** How many protected files of one rule and type doctor can afford to ask about. */
  readonly filesPerKind: number;
  /** Whether the tool, once hooked, still goes into ignored folders and obeys configs there. */
  readonly entersIgnoredFolders: boolean;
  /** Older versions use the working directory's config for all files, not the nearest. */
  readonly nearestConfigSince: number;
  /** The flags with which a script names a config. */
  readonly configFlags: readonly string[];
  readonly isConfig: (path: string, name: string) => boolean;
  /** Tells what the plain tool, run in `directory`, skips before it looks at any config. */
  readonly createPlainFilter: (
    directory: string,
  ) => (relative: string, isDirectory: boolean) => boolean;
  /** The ways to hook a config, best first. The first that the real tool confirms stays. */
  readonly plan: (config: string | undefined, context: PlanContext) => Plan[];
  /** How to add the hook by hand. */
  readonly advice: string;
  /** How to keep the tool out of an ignored folder that has a config of its own. */
  readonly ignoredFolderAdvice?: string;
  readonly findLine: (config: string, text: string) => number;
  readonly offers?: (invocation: Invocation) => ReportSection[];
}

export interface PlanContext {
  readonly invocation: Invocation;
  /** Whether this file may be given an import of monoignore. */
  readonly mayEdit: (path: string) => boolean;
}

export interface Plan {
  /** Starts with a regular verb: "add the hook to x". */
  readonly summary: string;
  readonly edits: readonly Edit[];
}

/** Asks what the tool does with some files under one config. Paths are absolute. */
export interface Question {
  /** The folder of the tool's package. */
  readonly tool: string;
  readonly directory: string;
  /** By default, the one that the tool finds from `directory`. */
  readonly config: string | undefined;
  /** They need not exist. */
  readonly files: readonly string[];
}

export interface Reply {
  readonly config?: string;
  /** One for each file. */
  readonly answers: readonly Answer[];
  /** Whether a hook was made while the config loaded, even if something then undid it. */
  readonly sawHook?: boolean;
}

export interface Answer {
  readonly isHandled: boolean;
  /** Stands for the options that the config gives the file, if it gives any. */
  readonly settings?: string;
}
