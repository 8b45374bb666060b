import type { Finding, Invocation } from "@monoignore/core";

/** What an adapter provides to set its formatter up in init, and to check that setup in doctor. */
export interface Setup {
  /**
   * Plans edits, makes them through `apply`, and checks the result with the real formatter. A
   * second run must change nothing. If it throws, every edit of every tool is taken back.
   */
  readonly init: (context: InitContext) => Promise<InitReport>;
  /** Asks the real formatter whether it skips ignored files. It writes to no file of the user's. */
  readonly check?: (invocation: Invocation) => Promise<SetupCheck>;
  /**
   * Checks and fixes the texts that init plans to write, also for other tools, so that the
   * project's own format or lint check still passes afterwards.
   */
  readonly review?: (files: readonly WrittenFile[], invocation: Invocation) => Promise<Review[]>;
}

export interface InitContext {
  /**
   * This tells init which files are ignored. It disregards flags such as `--root`, because a config
   * hook never sees them either.
   */
  readonly invocation: Invocation;
  /** In a dry run `apply` writes nothing, and the report says what would be done. */
  readonly isDryRun: boolean;
  /**
   * Has each of the project's formatters check and fix the planned file contents, without writing
   * them.
   */
  readonly review: (edits: readonly Edit[]) => Promise<ReviewedEdit[]>;
  /**
   * Writes a group of file edits that depend on each other, and returns a function that undoes
   * them.
   */
  readonly apply: (edits: readonly Edit[]) => () => void;
  /** Shows on a terminal which slow step init is working on. */
  readonly showProgress: (activity: string) => void;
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

export interface ReviewedEdit extends Edit {
  /**
   * These are the problems that the project's own formatters and linters would report in the lines
   * that init adds.
   */
  readonly problems: readonly string[];
}

export interface InitReport {
  /** Sentences on what changes for the team, which start the tool's part of the report. */
  readonly effects?: readonly string[];
  /** Lists of the files that the plain formatter and monoignore treat differently. */
  readonly changes?: readonly ReportSection[];
  /**
   * These lines of init's report say which configs were not edited, and what the user can do
   * instead. Each is printed after the tool's name.
   */
  readonly steps: readonly string[];
  /**
   * Init's report prints these lists last for the tool. They offer optional things, such as an
   * editor setting.
   */
  readonly sections?: readonly ReportSection[];
  /** Whether the edits make the formatter fail where the npm package monoignore is missing. */
  readonly needsInstall?: boolean;
  /**
   * Init's report prints these sentences about drawbacks of the edits, after it has said that
   * monoignore must be installed.
   */
  readonly costs?: readonly string[];
}

export interface ReportSection {
  readonly heading: string;
  /** The lines under the heading. A section with none is not printed. */
  readonly items: readonly string[];
}

export interface SetupCheck {
  readonly findings: readonly Finding[];
  /**
   * These lines say which features work with each installed version of the formatter. Each is
   * printed after the tool's name.
   */
  readonly support?: readonly string[];
  /**
   * Doctor prints these lines as warnings. Each says why it could not test a config with the real
   * formatter.
   */
  readonly unasked?: readonly string[];
}

export interface WrittenFile {
  /** The file's absolute path. */
  readonly path: string;
  /** The file's text before init, which is undefined for a new file. */
  readonly original: string | undefined;
  readonly text: string;
}

/**
 * This is a formatter's result for a file that init plans to write. It leaves out problems that the
 * file already had.
 */
export interface Review {
  readonly path: string;
  /** The planned text, with the formatter's fixes to init's own lines. */
  readonly text: string;
  /** The problems that the formatter could not fix, or why it could not be run. */
  readonly problems: readonly string[];
}
