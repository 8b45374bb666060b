import { toByteString } from "../text/file-names";
import type { CaseMode } from "./letter-case";
import { excludes, type Rule } from "./rule";
import { matchTokens, parseSegments, type Token } from "./segment";
import { descend, matchStack, parseIgnoreFile, pushFile } from "./stack";

/**
 * Returns a function that matches relative paths against the text of a single ignore file, as plain
 * formatters do. It returns the rule that excludes a folder above the path, or else the last rule
 * that matches the path.
 */
export function createPathMatcher(text: string, caseMode: CaseMode, source = "") {
  const start = pushFile([], parseIgnoreFile(text, { source, stack: "tool", caseMode }, ""));

  return (path: string, isDirectory: boolean): Rule | undefined => {
    const names = path.split("/");
    const last = names.pop()!;
    let stack = start;
    for (const name of names) {
      const rule = matchStack(stack, name, true);
      if (excludes(rule)) return rule;
      stack = descend(stack, name);
    }
    return matchStack(stack, last, isDirectory);
  };
}

/** Compiles a glob as git reads it in a pathspec, where every wildcard can also match a slash. */
export function createLooseGlob(pattern: string): (path: string) => boolean {
  const singleStars = pattern.replace(/(^|\/)\*\*+(?=\/|$)/g, "$1*");
  const tokens = parseSegments(singleStars, "exact")?.flatMap((segment, index): readonly Token[] =>
    index > 0 ? ["/", ...segment.tokens] : segment.tokens,
  );
  return (path) => tokens !== undefined && matchTokens(tokens, toByteString(path));
}
