import { createPathMatcher } from "../pattern/path-glob";
import { excludes, type Rule } from "../pattern/rule";
import { escapePattern } from "../pattern/segment";
import type { IgnoreFile } from "../pattern/stack";
import type { Lookup } from "../tree/lookup";
import type { Entry } from "../tree/walk";
import { findingAt, type Finding } from "./finding";

/** A rule that spells out a name such as `[id]`, which it reads as "i or d". */
export function checkBrackets(
  { parent, name, type }: Entry,
  files: readonly IgnoreFile[],
): Finding[] {
  if (!/\[.*\]/.test(name)) return [];
  return files.flatMap((file) => {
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

/** A tool rule that hides an entry which would be kept if letter case counted. */
export function checkCase({ parent, name, type, rule }: Entry, exactCase: Lookup): Finding[] {
  if (!excludes(rule) || rule.stack !== "tool" || parent.exclusion) return [];
  const path = parent.relative + name;
  if (excludes(exactCase.verdict(path, type === "directory"))) return [];

  const problem = `\`${rule.pattern}\` matches ${path} only because letter case is ignored`;
  const meant = respell(rule, path);
  const advice =
    meant === rule.pattern
      ? "If that is not meant"
      : `If that is meant, write \`${meant}\`; if not`;
  const { name: tool } = parent.tree.options.settings.profile;
  return [
    findingAt(
      rule,
      "case-only-match",
      `${problem}. ${advice}, set tools.${tool}.ignoreCase to false`,
    ),
  ];
}

/** The pattern with its literal parts in the letter case of the path. */
function respell({ pattern }: Rule, path: string): string {
  return pattern.replace(/[^*?[\]/\\]+/g, (part) => {
    const at = path.toLowerCase().lastIndexOf(part.toLowerCase());
    return at < 0 ? part : path.slice(at, at + part.length);
  });
}
