import type { Finding, Invocation } from "@monoignore/core";

/** How init wires a formatter in, and how doctor checks it. */
export interface Setup {
  /**
   * Plans edits, makes them through `apply`, and checks the result with the real formatter. A
   * second run must change nothing. If it throws, every edit of every tool is taken back.
   */
  readonly init: (context: InitContext) => Promise<InitReport>;
  /** Asks the real formatter whether the wiring holds. Writes to no file of the user's. */
  readonly check?: (invocation: Invocation) => Promise<SetupCheck>;
  /** Runs the project's formatter on files that init has written, whichever tool they are for. */
  readonly review?: (files: readonly WrittenFile[], invocation: Invocation) => Promise<Review[]>;
}

export interface InitContext {
  /** Opened without flags such as `--root`, because the hook will run without them too. */
  readonly invocation: Invocation;
  /** In a dry run `apply` writes nothing, and the report says what would be done. */
  readonly isDryRun: boolean;
  /** Makes groups of edits, each of which works only as a whole. Gives an undo for each group. */
  readonly apply: (groups: readonly (readonly Edit[])[]) => Promise<(() => void)[]>;
  /** Says on a terminal what is taking time. */
  readonly showProgress: (activity: string) => void;
}

export interface Edit {
  /** Absolute. */
  readonly path: string;
  /** The whole new content. Undefined deletes the file. */
  readonly content: string | Buffer | undefined;
  /** What the plan was made from. If the file holds anything else by now, it is not written. */
  readonly basedOn?: Buffer;
  /** By default a file keeps its mode. */
  readonly mode?: number;
}

export interface InitReport {
  /** Sentences on what changes for the team. The output starts with these. */
  readonly effects?: readonly string[];
  /** The files whose verdict changes. */
  readonly changes?: readonly ReportSection[];
  /** What was done and what is left to do. Each is printed after the tool's name. */
  readonly steps: readonly string[];
  /** Lists that follow the steps of all tools, such as optional settings. */
  readonly sections?: readonly ReportSection[];
}

export interface ReportSection {
  readonly heading: string;
  /** An empty section is not printed. */
  readonly items: readonly string[];
}

export interface SetupCheck {
  readonly findings: readonly Finding[];
  /** What each installed version of the formatter gets. Each is printed after the tool's name. */
  readonly support?: readonly string[];
  /** A line for each reason why the formatter could not be asked. */
  readonly unasked?: readonly string[];
  /** Whether the project counts on a hook. One that uses only the runner does not. */
  readonly reliesOnHook?: boolean;
}

export interface WrittenFile {
  /** Absolute. */
  readonly path: string;
  /** Before init. Undefined for a new file. */
  readonly original: string | undefined;
  readonly text: string;
}

/** What a formatter makes of one written file. Faults that the original had too are left alone. */
export interface Review {
  readonly path: string;
  /** With what the formatter could mend in init's own lines. */
  readonly text: string;
  /** What it could not mend, or why it could not be run. */
  readonly problems: readonly string[];
}
