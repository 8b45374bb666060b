import { loadMinimatch } from "../lazy";
import { createPathMatcher } from "../pattern/path-glob";
import { excludes, type Rule } from "../pattern/rule";
import { escapePattern } from "../pattern/segment";
import type { Stack } from "../pattern/stack";
import type { Lookup } from "../tree/lookup";
import type { Entry } from "../tree/walk";
import { findingAt, type Finding } from "./finding";

/** Tells whether a path exists on disk. The path is relative to the folder of the ignore file. */
type Exists = (path: string) => boolean;

interface SyntaxCheck {
  readonly code: string;
  readonly problem: string;
  /**
   * Returns the lines that the author meant to write, or undefined if the pattern does not have
   * this mistake. The list is empty if there would be too many lines to show.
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
      // In `\.` or `\[`, the backslash may be a real escape. It counts as a Windows separator only
      // if the path then exists on disk.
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

/**
 * Reports syntax that works in shells, globs or Windows paths, but means something else in an
 * ignore file.
 */
export function checkSyntax(rule: Rule, exists: Exists): Finding[] {
  // Git reads an indented comment or a line of tabs as a pattern. It matches nothing, which is what
  // its author wanted, so it is not reported.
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

/**
 * Corrects all syntax mistakes in a pattern at once, and moves a trailing comment to its own line.
 * Returns undefined if the correction would not be safe.
 */
function correctAll(pattern: string, exists: Exists): string[] | undefined {
  let lines = [pattern];
  for (const { code, findMeantLines } of CHECKS) {
    const before = lines[0]!;
    lines = findMeantLines(before, exists) ?? lines;
    if (code === "brace-expansion" && !isSafeExpansion(before, lines)) return undefined;
  }
  const comment = /[^\\][ \t](#.*)/s.exec(pattern)?.[1];
  return [...(comment ? [comment] : []), ...lines.map((line) => line.replace(/^(!?)\.\//, "$1/"))];
}

/**
 * Whether expanding the braces in a pattern is safe. It is unsafe if it drops an escape, or if a
 * resulting line becomes a comment, a `!` rule, or a rule that matches at another depth.
 */
function isSafeExpansion(pattern: string, lines: readonly string[]): boolean {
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

/**
 * Reports a rule that contains an existing name such as `[id]`. The brackets make a character
 * class, so the rule matches "i" or "d" and not that name.
 */
export function checkBrackets({ parent, name, type }: Entry, stack: Stack): Finding[] {
  if (!/\[.*\]/.test(name)) return [];
  return stack.flatMap(({ file }) => {
    if (!parent.relative.startsWith(file.base)) return [];
    const path = parent.relative.slice(file.base.length) + name;
    const bracketed = path.split("/").filter((part) => part.includes("["));

    return file.rules.flatMap((rule) => {
      if (!rule.pattern.includes(name)) return [];
      const bang = rule.negated ? "!" : "";
      const parts = rule.pattern.slice(bang.length).split("/");
      const at = parts.indexOf(name);
      const escaped = parts.map((part) =>
        bracketed.includes(part) ? escapePattern(part).replaceAll("]", "\\]") : part,
      );
      const isAnchored = parts.filter(Boolean).length > 1;
      const leading =
        (isAnchored && parts[0] !== "" ? "/" : "") + escaped.slice(0, at + 1).join("/");
      if (at < 0 || !createPathMatcher(leading, file.caseMode)(path, type === "directory"))
        return [];

      const problem = `${name} is a character class here, so it does not match ${parent.relative}${name}`;
      const meant = bang + escaped.join("/");
      return [findingAt(rule, "unescaped-brackets", `${problem}. Write \`${meant}\``, [meant])];
    });
  });
}

/** Reports a tool's rule that ignores this entry only because matching is case-insensitive. */
export function checkCase({ parent, name, type, rule }: Entry, exactCase: Lookup): Finding[] {
  if (!excludes(rule) || rule.stack !== "tool" || parent.exclusion) return [];
  const path = parent.relative + name;
  if (excludes(exactCase.verdict(path, type === "directory"))) return [];

  const problem = `\`${rule.pattern}\` matches ${path} only because letter case is ignored`;
  const meant = withCaseOfPath(rule, path);
  const advice =
    meant === rule.pattern
      ? "If that is not meant"
      : `If that is meant, write \`${meant}\`; if not`;
  const { name: tool } = parent.tree.options.settings.profile;
  const message = `${problem}. ${advice}, set tools.${tool}.ignoreCase to false`;
  return [findingAt(rule, "case-only-match", message)];
}

/** Rewrites the literal parts of a rule's pattern in the letter case that they have in `path`. */
function withCaseOfPath({ pattern }: Rule, path: string): string {
  return pattern.replace(/[^*?[\]/\\]+/g, (part) => {
    const at = path.toLowerCase().lastIndexOf(part.toLowerCase());
    return at < 0 ? part : path.slice(at, at + part.length);
  });
}
