import type { RuleLocation } from "../types";

export interface Finding {
  readonly code: string;
  readonly source: string;
  readonly line: number;
  readonly message: string;
  /**
   * The correction that `doctor --fix` may apply. It is set only if the author's intent is clear.
   */
  readonly rewrite?: Rewrite;
  /**
   * For a finding about a `!` rule: a path, relative to the top, that the rule was meant to
   * re-include.
   */
  readonly meantPath?: string;
}

/** A correction of an ignore file: the location of a rule, and the lines that replace it. */
export interface Rewrite extends RuleLocation {
  readonly lines: readonly string[];
  /** Whether this rewrite works only if the rewrites of earlier `!` rules are applied too. */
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
