import type { Edit, Versions } from "@monoignore/adapter";
import type { Invocation } from "@monoignore/core";

/** What init and doctor need to know about a formatter from npm that takes a config hook. */
export interface HookTool {
  /** The name of the tool, of its npm package, and of the module under `monoignore/` with the hook. */
  readonly name: string;
  readonly title: string;
  readonly versions: Versions;
  /** The oldest version of the formatter in which the hook works. */
  readonly oldestForHook: string;
  /**
   * If the hook has a side effect that a team should know of, init's report prints this sentence.
   */
  readonly sideEffect?: string;
  /**
   * Messages use this verb for what the formatter does to a file, as in "formats" and "formatted".
   */
  readonly verb: { readonly present: string; readonly past: string };
  /**
   * This names the script that init and doctor run in a child process, to ask the real formatter
   * whether it would take a file, and with which options.
   */
  readonly probe: string;
  /**
   * Doctor asks the formatter about at most this many ignored files of one rule and file type,
   * because each question takes time.
   */
  readonly filesPerKind: number;
  /**
   * This is true if a config's own ignore list keeps the formatter out of a folder altogether, as
   * ESLint's does. Configs inside that folder are then never loaded.
   */
  readonly prunesFolders: boolean;
  /**
   * This is true if the config hook can make the formatter take a file that a `!` rule re-includes,
   * although the formatter alone would skip it.
   */
  readonly hookReincludes: boolean;
  /**
   * From this major version on, the formatter uses the config nearest to each file. Earlier ones
   * use the working directory's config for all files.
   */
  readonly nearestConfigSince: number;
  /** The flags with which a script names a config. */
  readonly configFlags: readonly string[];
  /** The flags with which a script names an ignore file. */
  readonly ignoreFlags: readonly string[];
  readonly isConfig: (path: string, name: string) => boolean;
  /** Recognises a config of an older format, which cannot take the hook. */
  readonly isLegacyConfig?: (path: string, name: string) => boolean;
  /**
   * Makes a test for the paths that the formatter without monoignore skips when it is run in
   * `directory`, whatever its config says.
   */
  readonly createPlainFilter: (directory: string, passedIgnoreFiles: string[]) => PlainFilter;
  /** Plans the one edit that gives a config the hook. Without `config`, a first one is created. */
  readonly plan: (config: string | undefined, context: PlanContext) => Plan;
  /** A sentence on how to add the hook by hand. */
  readonly advice: string;
  /** A sentence on how to keep the formatter out of an ignored folder that has its own config. */
  readonly ignoredFolderAdvice?: string;
  /** Gives the line of a config at which doctor reports a finding. */
  readonly findLine: (config: string, text: string) => number;
  /** Gives the editor setting with which re-included files are formatted on save, if one works. */
  readonly findEditorSetting?: (invocation: Invocation) => string | undefined;
}

export type PlainFilter = (absolute: string, isDirectory: boolean) => boolean;

export interface PlanContext {
  readonly invocation: Invocation;
  /** Says why a file must not be given an import of monoignore. */
  readonly findObstacle: (path: string) => string | undefined;
  /** Whether a script names the config, so that the formatter does not search for one. */
  readonly isPassed: boolean;
  /**
   * This is true if the config's folder holds other configs for the same formatter. They are unused
   * today, but one would take over if this config were renamed.
   */
  readonly hasRivals: boolean;
  readonly exportKind: ExportKind | undefined;
}

/**
 * This is either a list of edits that work only together, with the file that calls the hook first,
 * or the reason why init makes no edit, in words that follow "since".
 */
export type Plan = readonly Edit[] | string;

/**
 * These are the kinds of value that an ESLint config can export. A composer is a promise with an
 * `append` method.
 */
export type ExportKind = "array" | "object" | "promise" | "composer";

/** Asks a probe process what the formatter does with some files under one config. */
export interface Question {
  /** This is the absolute path of the folder in which the formatter's npm package is installed. */
  readonly tool: string;
  readonly directory: string;
  /** If this is undefined, the formatter searches for its config from `directory`. */
  readonly config: string | undefined;
  /** The formatter is asked whether it would take each of these files. They need not exist. */
  readonly files: readonly string[];
}

export interface Reply {
  readonly config?: string;
  readonly exportKind?: ExportKind;
  /** One answer for each file of the question, in order. */
  readonly answers: readonly Answer[];
  /**
   * This is true if the config called monoignore's hook while it loaded, even if the hook then had
   * no effect.
   */
  readonly sawHook?: boolean;
}

export interface Answer {
  /** Whether the formatter would format or lint the file. */
  readonly isHandled: boolean;
  /** A hash of the options that the config gives the file, if it gives any. */
  readonly settings?: string;
}
