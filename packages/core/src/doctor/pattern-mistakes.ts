import { loadMinimatch } from "../lazy";
import type { Rule } from "../pattern/rule";
import { findingAt, type Finding } from "./finding";

/** Whether a path, from the folder of the rule's file, is on the disk. */
type Exists = (path: string) => boolean;

interface SyntaxCheck {
  readonly code: string;
  readonly problem: string;
  /**
   * The lines that the author meant, or undefined if the pattern does not have this fault. The list
   * is empty if there would be too many to show.
   */
  readonly findMeantLines: (pattern: string, exists: Exists) => string[] | undefined;
}

const replacing = (fault: RegExp, replacement: string) => (pattern: string) =>
  pattern.search(fault) < 0 ? undefined : [pattern.replace(fault, replacement)];

const MAX_EXPANDED_LENGTH = 200;

const CHECKS: readonly SyntaxCheck[] = [
  {
    code: "trailing-comment",
    problem: "a # starts a comment only at the start of a line, so this one is part of the pattern",
    findMeantLines: (pattern) => {
      const at = pattern.search(/[^\\][ \t]#/);
      return at < 0 ? undefined : [pattern.slice(0, at + 1).trimEnd()];
    },
  },
  {
    code: "leading-space",
    problem: "leading white space is part of the pattern",
    findMeantLines: replacing(/^\s*(!)\s+|^\s+/, "$1"),
  },
  {
    code: "trailing-tab",
    problem: "a trailing tab is part of the pattern",
    findMeantLines: (pattern) => (/[^\\]\t$/.test(pattern) ? [pattern.trimEnd()] : undefined),
  },
  {
    code: "dot-slash",
    problem: "no path starts with ./, so this never matches",
    findMeantLines: replacing(/^(!?)(?:\.\/)+(?=.)/, "$1/"),
  },
  {
    code: "backslash-separator",
    problem: "a backslash escapes the next character and does not separate folders",
    findMeantLines: (pattern, exists) => {
      const meant = pattern.replace(/\\(?![ #!])/g, "/").replace(/^(!?)\.\//, "$1/");
      // `\.` or `\[` may be a harmless or a real escape, so for those the disk must tell.
      const isSeparator =
        /[^\\/!]\\([\p{L}\d*]|$)/u.test(pattern.replace(/(?<!\\)\[[^[\]]*\]/g, "x")) ||
        (/[^\\/!]\\[^ #!]/.test(pattern) && exists(meant.replace(/^!|\/[^/]*[*?].*/g, "")));
      return isSeparator ? [meant] : undefined;
    },
  },
  {
    code: "brace-expansion",
    problem: "braces are ordinary characters in an ignore file",
    findMeantLines: (pattern) => {
      if (!/(?<![\\{])\{[^{},]*,[^{}]*\}/.test(pattern)) return undefined;
      const isSmall = pattern.length < MAX_EXPANDED_LENGTH && pattern.split("{").length < 5;
      return isSmall ? loadMinimatch().braceExpand(pattern) : [];
    },
  },
];

/** Habits from shells, globs and Windows that mean something else in an ignore file. */
export function checkSyntax(rule: Rule, exists: Exists): Finding[] {
  // An indented comment or a line of tabs is a pattern too, but does what its author meant: nothing.
  if (/^\s*(#|$)/.test(rule.pattern)) return [];
  return CHECKS.flatMap(({ code, problem, findMeantLines }) => {
    const lines = findMeantLines(rule.pattern, exists);
    if (!lines) return [];
    const fix =
      lines.length > 0
        ? lines.map((line) => `\`${line}\``).join(" and ")
        : "one line for each choice";
    return [findingAt(rule, code, `${problem}. Write ${fix}`, correctAll(rule.pattern, exists))];
  });
}

/** The line with every one of its faults mended, and its comment on a line of its own. */
function correctAll(pattern: string, exists: Exists): string[] | undefined {
  let lines = [pattern];
  for (const { code, findMeantLines } of CHECKS) {
    const before = lines[0]!;
    lines = findMeantLines(before, exists) ?? lines;
    if (code === "brace-expansion" && !isPlainExpansion(before, lines)) return undefined;
  }
  const comment = /[^\\][ \t](#.*)/s.exec(pattern)?.[1];
  return [...(comment ? [comment] : []), ...lines.map((line) => line.replace(/^(!?)\.\//, "$1/"))];
}

/** Expanding drops escapes, and may make a comment, a negation or a rule of another depth. */
function isPlainExpansion(pattern: string, lines: readonly string[]): boolean {
  const kindOf = (line: string) => `${/^[!#]?/.exec(line)![0]} ${/\/./.test(line)}`;
  if (lines[0] === pattern) return true;
  return (
    lines.length > 0 &&
    !pattern.includes("\\") &&
    lines.every(
      (line) =>
        /^!?\S(.*\S)?$/.test(line) && !/[/.] /.test(line) && kindOf(line) === kindOf(pattern),
    )
  );
}
