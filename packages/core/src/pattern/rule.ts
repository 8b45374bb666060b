import type { RuleLocation, TraceStep } from "../types";
import type { CaseMode } from "./letter-case";
import { GLOBSTAR, parseSegments, type Segment } from "./segment";

export const BUILT_IN_SOURCE = "<built-in>";

export interface Rule extends RuleLocation {
  readonly stack: TraceStep["stack"];
  readonly isPersonal: RuleOrigin["isPersonal"];
  readonly negated: boolean;
  readonly directoryOnly: boolean;
  /**
   * The pattern split at its slashes, relative to the folder of the ignore file. The list is empty
   * if the pattern is malformed.
   */
  readonly segments: readonly Segment[];
}

export interface RuleOrigin {
  readonly source: string;
  readonly stack: Rule["stack"];
  readonly caseMode: CaseMode;
  /** True for the global ignore file and `info/exclude`, which exist on one machine only. */
  readonly isPersonal?: boolean;
}

// Git ends a line only at a line feed. Prettier also drops further carriage returns before it, and
// the byte-order marks that joining two files leaves behind. A lone carriage return ends a line
// too, as it does in editors, except in a class such as the `Icon[\r]` of macOS.
const TOOL_LINE_END = /(?:\r{1,3}\n|\r(?!\])|\n\ufeff)\ufeff*/g;

/** Gives every line of a tool's ignore file a plain line feed as its end. */
export function normalizeLineEnds(text: string): string {
  return text.replace(/^\ufeff+/, "").replace(TOOL_LINE_END, "\n");
}

export const holdsRule = (line: string) => line !== "" && !line.startsWith("#");

export function parseRules(text: string, origin: RuleOrigin): Rule[] {
  const rules: Rule[] = [];
  (origin.stack === "tool" ? normalizeLineEnds(text) : text).split("\n").forEach((line, index) => {
    if (holdsRule(line)) rules.push(parseRule(trimLine(line), index + 1, origin));
  });
  return rules;
}

export function parseRule(pattern: string, line: number, origin: RuleOrigin): Rule {
  const negated = pattern.startsWith("!");
  const directoryOnly = pattern.endsWith("/");
  const body = pattern.slice(negated ? 1 : 0, directoryOnly ? -1 : undefined);

  let segments = parseSegments(body.startsWith("/") ? body.slice(1) : body, origin.caseMode) ?? [];
  if (!body.includes("/") && segments.length === 1) segments = [GLOBSTAR, segments[0]!];

  const { source, stack, isPersonal } = origin;
  return { source, line, pattern, stack, isPersonal, negated, directoryOnly, segments };
}

/**
 * Trims a line of an ignore file as git does. It removes a final carriage return, anything after a
 * NUL, and trailing spaces that are not escaped.
 */
function trimLine(line: string): string {
  const zero = line.indexOf("\0");
  const fullEnd = zero >= 0 ? zero : line.endsWith("\r") ? line.length - 1 : line.length;
  let end = fullEnd;
  while (end > 0 && line[end - 1] === " ") end--;
  let backslashes = 0;
  while (end < fullEnd && line[end - backslashes - 1] === "\\") backslashes++;
  return line.slice(0, end + (backslashes % 2));
}

export function excludes(rule: Rule | undefined): rule is Rule & { negated: false } {
  return rule !== undefined && !rule.negated;
}

export function locationOf({ source, line, pattern }: Rule): RuleLocation {
  return { source, line, pattern };
}

export function describeRule({ source, line, pattern }: RuleLocation): string {
  return source === BUILT_IN_SOURCE ? `the built-in ${pattern}` : `${source}:${line} (${pattern})`;
}
