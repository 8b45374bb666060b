import type { RuleLocation } from "../types";

export interface Finding {
  readonly code: string;
  readonly source: string;
  readonly line: number;
  readonly message: string;
  /** Set where the fault has one clear reading. */
  readonly rewrite?: Rewrite;
  /** For a `!`: a file or folder that it is meant to keep, from the top, if one is known. */
  readonly meantPath?: string;
}

/** A rule, and the lines to put in its place. */
export interface Rewrite extends RuleLocation {
  readonly lines: readonly string[];
  /** Whether it works only together with the rewrites of earlier `!` rules. */
  readonly needsEarlier?: boolean;
}

export function findingAt(
  { source, line, pattern }: RuleLocation,
  code: string,
  message: string,
  lines?: readonly string[],
): Finding {
  return { code, source, line, message, rewrite: lines && { source, line, pattern, lines } };
}
