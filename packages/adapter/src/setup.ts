import type { Finding, Invocation } from "@monoignore/core";

/** How init wires a formatter in, and how doctor probes it. */
export interface Setup {
  /**
   * Plans edits, makes them through `apply`, and checks the result with the real formatter. A
   * second run must change nothing. If it throws, every edit of every tool is put back.
   */
  readonly init: (context: InitContext) => Promise<InitReport>;
  /** Asks the real formatter whether the wiring holds. Writes to no file of the user's. */
  readonly check?: (invocation: Invocation) => Promise<Finding[]>;
  /** Gives the edits back in the project's own style, whichever tool planned them. */
  readonly restyle?: (edits: readonly Edit[], invocation: Invocation) => Promise<Edit[]>;
}

export interface InitContext {
  /** Opened without flags such as `--root`, because the hook will run without them too. */
  readonly invocation: Invocation;
  /** In a dry run `apply` writes nothing, and the report says what would be done. */
  readonly isDryRun: boolean;
  readonly apply: (edits: readonly Edit[]) => Promise<Undo>;
}

/** Puts back the files of one `apply`: those of the given edits, or all. */
export type Undo = (only?: readonly Edit[]) => void;

export interface Edit {
  /** Absolute. */
  readonly path: string;
  /** The whole new content. Undefined deletes the file. */
  readonly text: string | undefined;
}

export interface InitReport {
  /** What was done and what is left to do. Each is printed after the tool's name. */
  readonly steps: readonly string[];
  /** Printed after the steps of all tools. */
  readonly sections?: readonly ReportSection[];
}

export interface ReportSection {
  readonly heading: string;
  /** An empty list is not printed. */
  readonly items: readonly string[];
}
