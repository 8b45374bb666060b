import type { Invocation, Section } from "@monoignore/core";

/** `monoignore export` for a formatter that does not read an ignore file as git does. */
export interface Exporter {
  /**
   * The file's sections, and a note for each rule that the formatter's syntax cannot express
   * exactly.
   */
  write(invocation: Invocation): { sections: readonly Section[]; notes: readonly string[] };
  /** Whether the formatter, given these lines, leaves every protected file alone. */
  isSafe(invocation: Invocation, lines: readonly string[]): boolean;
}
