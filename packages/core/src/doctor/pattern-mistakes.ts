import { loadMinimatch } from "../lazy";
import { excludes, type Rule } from "../pattern/rule";
import { escapePattern } from "../pattern/segment";
import type { Lookup } from "../tree/lookup";
import type { Entry } from "../tree/walk";
import { findingAt, showLines, type Finding } from "./finding";

/** What is on disk, which tells a mistake from a rule that only looks odd. */
export interface Disk {
  /** Tells whether a path exists. The path is relative to the folder of the ignore file. */
  readonly exists: (path: string) => boolean;
  /** The names of the files and folders that hold a `[`, wherever they lie. */
  readonly bracketedNames: ReadonlySet<string>;
}

interface SyntaxCheck {
  readonly code: string;
  readonly problem: string;
  /**
   * Returns the lines that the author meant to write, or advice in words if no lines can be shown.
   * Returns undefined if the pattern does not have this mistake.
   */
  readonly findMeant: (pattern: string, disk: Disk) => string[] | string | undefined;
  /** Whether `doctor --fix` writes those lines, if the rule can match nothing as it stands. */
  readonly isFixable?: boolean;
}

const replacing = (mistake: RegExp, replacement: string) => (pattern: string) =>
  pattern.search(mistake) < 0 ? undefined : [pattern.replace(mistake, replacement)];

const MAX_EXPANDED_LENGTH = 200;

const CHECKS: readonly SyntaxCheck[] = [
  {
    code: "trailing-comment",
    problem: "a # starts a comment only at the start of a line, so this one is part of the pattern",
    findMeant: (pattern) => {
      const at = pattern.search(/[^\\][ \t]#/);
      return at < 0 ? undefined : [pattern.slice(0, at + 1).trimEnd()];
    },
  },
  {
    code: "leading-space",
    problem: "leading white space is part of the pattern",
    findMeant: replacing(/^\s*(!)\s+|^\s+/, "$1"),
  },
  {
    code: "trailing-tab",
    problem: "a trailing tab is part of the pattern",
    findMeant: (pattern) => (/[^\\]\t$/.test(pattern) ? [pattern.trimEnd()] : undefined),
  },
  {
    code: "backslash-separator",
    problem: "a backslash escapes the next character and does not separate folders",
    findMeant: (pattern, { exists }) => {
      const meant = pattern.replace(/\\(?![ #![\]])/g, "/").replace(/^(!?)\.\//, "$1/");
      // In `\.`, the backslash may be a real escape. It counts as a Windows separator only if the
      // path then exists on disk.
      const isSeparator =
        /[^\\/!]\\([\p{L}\d*]|$)/u.test(pattern.replace(/(?<!\\)\[[^[\]]*\]/g, "x")) ||
        (/[^\\/!]\\[^ #![\]]/.test(pattern) && exists(meant.replace(/^!|\/[^/]*[*?].*/g, "")));
      return isSeparator ? [meant] : undefined;
    },
    isFixable: true,
  },
  {
    code: "dot-slash",
    problem: "no path starts with ./, so this never matches",
    findMeant: replacing(/^(!?)(?:\.\/)+(?=.)/, "$1/"),
    isFixable: true,
  },
  {
    code: "parent-folder",
    problem: "a rule cannot reach out of its folder with .., so this never matches",
    findMeant: (pattern) =>
      /(^!?|\/)\.\.([/\\]|$)/.test(pattern)
        ? "Move the rule to an ignore file in a folder that holds the path"
        : undefined,
  },
  {
    code: "brace-expansion",
    problem: "braces are ordinary characters in an ignore file",
    findMeant: (pattern) => {
      if (!/(?<![\\{])\{[^{},]*,[^{}]*\}/.test(pattern)) return undefined;
      // An expansion would drop an escape, and could turn a choice into a `!` rule or a comment.
      const isPlain = !/\\|[{,][!#]|\.\./.test(pattern);
      const isSmall = pattern.length < MAX_EXPANDED_LENGTH && pattern.split("{").length < 5;
      return isPlain && isSmall
        ? loadMinimatch().braceExpand(pattern)
        : "Write one line for each choice";
    },
  },
  {
    code: "unescaped-brackets",
    problem: "brackets make a character class, so this does not match the name that has them",
    findMeant: (pattern, { bracketedNames }) => {
      const meant = pattern.replace(/(?!^!)[^/]+/g, (name) =>
        bracketedNames.has(name) ? escapePattern(name).replaceAll("]", "\\]") : name,
      );
      return meant === pattern ? undefined : [meant];
    },
  },
];

/**
 * Reports syntax that works in shells, globs or Windows paths, but means something else in an
 * ignore file.
 */
export function checkSyntax(rule: Rule, disk: Disk): Finding[] {
  // Git reads an indented comment or a line of tabs as a pattern. It matches nothing, which is what
  // its author wanted, so it is not reported.
  if (/^\s*(#|$)/.test(rule.pattern)) return [];
  const matchesNothing = rule.segments.length === 0 || rule.segments[0]!.text === ".";
  return CHECKS.flatMap(({ code, problem, findMeant, isFixable }) => {
    const meant = findMeant(rule.pattern, disk);
    if (typeof meant !== "object")
      return meant ? findingAt(rule, code, `${problem}. ${meant}`) : [];
    const message = `${problem}. Write ${showLines(meant).join(" and ")}`;
    return findingAt(rule, code, message, isFixable && matchesNothing ? meant : undefined);
  });
}

/** Reports a tool's rule that ignores this entry only because matching is case-insensitive. */
export function checkCase({ parent, name, type, rule }: Entry, exactCase: Lookup): Finding[] {
  if (!excludes(rule) || rule.stack !== "tool" || parent.exclusion) return [];
  const path = parent.relative + name;
  if (excludes(exactCase.verdict(path, type === "directory"))) return [];

  // The advice adds a line and changes none, because the rule may protect other paths too.
  const fromFile = path.slice(rule.source.lastIndexOf("/") + 1);
  const exact = `/${escapePattern(fromFile)}${type === "directory" ? "/" : ""}`;
  const inItsCase = withCaseOfPath(rule, path);
  const problem = `\`${rule.pattern}\` matches ${path} only because letter case is ignored`;
  const advice = `If that is meant, add \`${inItsCase === rule.pattern ? exact : inItsCase}\` after it; if not, add \`!${exact}\``;
  return [findingAt(rule, "case-only-match", `${problem}. ${advice}`)];
}

/** Rewrites the literal parts of a rule's pattern in the letter case that they have in `path`. */
function withCaseOfPath({ pattern }: Rule, path: string): string {
  return pattern.replace(/[^*?[\]/\\]+/g, (part) => {
    const at = path.toLowerCase().lastIndexOf(part.toLowerCase());
    return at < 0 ? part : path.slice(at, at + part.length);
  });
}
