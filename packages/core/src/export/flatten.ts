import type { Invocation } from "../invocation";
import { excludes } from "../pattern/rule";
import { escapePattern } from "../pattern/segment";
import { descend, matchStack, parseIgnoreFile, pushFile, type Stack } from "../pattern/stack";
import type { Directory } from "../tree/directory";
import type { Entry } from "../tree/walk";
import type { Section } from "./arrange";
import { collectRules } from "./collect";
import { literalNames, toPattern, type Pattern } from "./pattern";
import { renderRule } from "./parsed-pattern";

/**
 * One list of rules, anchored at the working directory, that gives every existing path its
 * verdict. Rules cover new files too; where one list cannot say what the stacks do, it errs
 * towards ignoring, and the paths that exist are then put right one by one.
 */
export function flatten(invocation: Invocation): Section[] {
  const { sections, start, entries } = collectRules(invocation, {
    rule: renderRule,
    keepAllIn: (folder) => [`!/${escapePattern(folder)}/**`],
  });
  const rules = sections.flatMap(({ lines }) => lines).join("\n");
  const lines = correct(rules, start, entries);
  return lines.length === 0
    ? sections
    : [...sections, { title: "Paths that the rules above cannot express", lines }];
}

/**
 * Like `flatten`, for a tool whose patterns differ from git's. The caller adds the corrections for
 * existing paths, from `entries`.
 */
export function flattenFor(
  invocation: Invocation,
  spell: (pattern: Pattern) => readonly string[],
): { sections: Section[]; entries: Entry[] } {
  return collectRules(invocation, {
    rule: (remainder, prefix, mode) => spell(toPattern(remainder, prefix, mode)),
    keepAllIn: (folder) =>
      spell({
        negated: true,
        directoryOnly: false,
        names: [...literalNames(folder), "**", [{ kind: "star" }]],
      }),
  });
}

function correct(rules: string, start: Directory, entries: readonly Entry[]): string[] {
  const flat = parseIgnoreFile(rules, { source: "", stack: "git", caseMode: "exact" }, "");
  const stacks = new Map<Directory, Stack>([[start, pushFile([], flat)]]);
  const lines: string[] = [];

  for (const { path, name, type, parent, rule, inside } of entries) {
    const stack = stacks.get(parent)!;
    if (inside) stacks.set(inside, descend(stack, name));
    if (excludes(matchStack(stack, name, type === "directory")) === excludes(rule)) continue;
    lines.push(
      `${excludes(rule) ? "" : "!"}/${escapePattern(path)}${type === "directory" ? "/" : ""}`,
    );
  }
  return lines;
}
