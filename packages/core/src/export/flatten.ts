import type { Invocation } from "../invocation";
import { literalSegments, mayOverlap } from "../pattern/overlap";
import { excludes, type Rule } from "../pattern/rule";
import { ANY_NAME, escapePattern, GLOBSTAR, type Segment } from "../pattern/segment";
import {
  descend,
  matchStack,
  parseIgnoreFile,
  pushFile,
  remaindersOf,
  type IgnoreFile,
  type Stack,
} from "../pattern/stack";
import { names, type Directory } from "../tree/verdict";
import { walk, type Entry } from "../tree/walk";
import { renderRule } from "./render";

interface Line {
  readonly text: string;
  readonly negated: boolean;
  /** From the working directory. */
  readonly segments: readonly Segment[];
  readonly rule?: Rule;
}

type Stacks = Record<"git" | "builtIn" | "tool", Line[]>;

export interface Section {
  readonly title: string;
  readonly lines: readonly string[];
}

/**
 * One list of rules, anchored at the working directory, that gives every existing path its
 * verdict. Rules cover new files too; where one list cannot say what the stacks do, it errs
 * towards ignoring, and the paths that exist are then put right one by one.
 */
export function flatten(invocation: Invocation): Section[] {
  const { lookup, relative } = invocation.locate(".");
  const start = lookup.directoryAt(relative && `${relative}/`);
  if (start.exclusion && !start.towardRoot)
    return [{ title: "This whole folder is ignored", lines: ["*"] }];

  const entries = [...walk(start, invocation.cwd)];
  const sections = arrange(collectLines(start, entries));
  const rules = sections.flatMap(({ lines }) => lines).join("\n");
  sections.push({
    title: "Paths that the rules above cannot express",
    lines: correct(rules, start, entries),
  });
  return sections.filter(({ lines }) => lines.length > 0);
}

function collectLines(start: Directory, entries: readonly Entry[]): Stacks {
  const stacks: Stacks = { git: [], builtIn: [], tool: [] };
  const seen = new Set<IgnoreFile>();

  const addNewFiles = (directory: Directory, prefix: string) => {
    for (const name of ["git", "builtIn", "tool"] as const) {
      for (const layer of directory[name]) {
        if (seen.has(layer.file)) continue;
        seen.add(layer.file);
        for (const remainder of remaindersOf(layer)) {
          const { rule, segments } = remainder;
          if (layer.setAside?.has(rule) || segments.some(({ text }) => text === "")) continue;
          const text = renderRule(remainder, prefix, layer.file.caseMode);
          stacks[name].push({
            text,
            negated: rule.negated,
            segments: [...literalSegments(prefix), ...segments],
            rule,
          });
        }
      }
    }
  };

  addNewFiles(start, "");
  for (const { path, parent, inside } of entries) {
    if (!inside) continue;
    if (inside.repository !== parent.repository) {
      // Git's rules start afresh in a nested repository.
      const segments = [...literalSegments(path), GLOBSTAR, ANY_NAME];
      stacks.git.push({ text: `!/${escapePattern(path)}/**`, negated: true, segments });
    }
    addNewFiles(inside, `${path}/`);
  }
  return stacks;
}

function arrange({ git, builtIn, tool }: Stacks): Section[] {
  const section = (title: string, lines: readonly Line[]) => ({
    title,
    lines: lines.map(({ text }) => text),
  });
  const start = [
    { title: "Always", lines: [".git"] },
    section("From git", git),
    section("Built in", builtIn),
  ];

  const isBroad = ({ rule }: Line) =>
    rule?.negated && !names(rule, undefined) && !git.some((line) => names(rule, line.rule));
  const split = tool.findLastIndex(isBroad) + 1;
  if (split === 0) return [...start, section("From the tool's files", tool)];

  // In one list a broad `!` would undo git's rules too, so those are said again after it. Of the
  // other `!` rules, only those can be repeated that could not undo one of the tool's exclusions.
  const early = tool.slice(0, split);
  const isHarmless = (negation: Line, after: number) =>
    !early
      .slice(after)
      .some((line) => !line.negated && mayOverlap(line.segments, negation.segments));
  const again = [
    ...git.filter((line) => !line.negated || isHarmless(line, 0)),
    ...builtIn,
    ...early.filter((line, index) => line.negated && !isBroad(line) && isHarmless(line, index)),
  ];
  return [
    ...start,
    section("From the tool's files", early),
    section("Again, because a broad ! does not beat git or a built-in", again),
    section("From the tool's files", tool.slice(split)),
  ];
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
