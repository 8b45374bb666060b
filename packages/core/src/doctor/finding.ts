import type { RuleLocation } from "../types";

export interface Finding {
  readonly code: string;
  readonly source: string;
  readonly line: number;
  readonly message: string;
  /**
   * The correction that `doctor --fix` may apply. It is set only for a rule that can match nothing
   * as it is written, so that no path loses its protection, whether it exists yet or not.
   */
  readonly rewrite?: Rewrite;
}

/** A correction of an ignore file: the location of a rule, and the lines that replace it. */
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

export const showLines = (lines: readonly string[]) => lines.map((line) => `\`${line}\``);
