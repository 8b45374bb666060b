import type { RuleLocation } from "../types";

export interface Finding {
  readonly code: string;
  readonly source: string;
  readonly line: number;
  readonly message: string;
  /** Set where the fault has one clear reading. */
  readonly rewrite?: Rewrite;
}

/** A rule, and the lines to put in its place. */
export interface Rewrite extends RuleLocation {
  readonly lines: readonly string[];
}

export function findingAt(
  { source, line, pattern }: RuleLocation,
  code: string,
  message: string,
  lines?: readonly string[],
): Finding {
  return { code, source, line, message, rewrite: lines && { source, line, pattern, lines } };
}
