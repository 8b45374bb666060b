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
          const fromStart = [...literalSegments(prefix), ...segments];
          for (const text of renderRule(remainder, prefix, layer.file.caseMode))
            stacks[name].push({ text, negated: rule.negated, segments: fromStart, rule });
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
  const overlap = (a: Line, b: Line) => mayOverlap(a.segments, b.segments);
  const isFromTool = ({ rule }: Line) => rule?.stack === "tool";
  const isBroad = (line: Line) => line.negated && !names(line.rule!, undefined);
  const broad = tool.filter(isBroad);

  // In one list a broad `!` would also undo exclusions that it does not name, so those are said
  // again after it.
  const undone = new Set(
    [...git, ...builtIn].filter(
      (line) =>
        !line.negated && broad.some((each) => !names(each.rule!, line.rule) && overlap(each, line)),
    ),
  );
  const split = undone.size > 0 ? tool.findLastIndex(isBroad) + 1 : 0;
  const early = tool.slice(0, split);

  // Their exceptions follow, but only those that no stronger rule could have overruled.
  const before = [...git, ...builtIn, ...early];
  const isUnopposed = (negation: Line, index: number) =>
    !before.slice(index + 1).some((later) => {
      const opposes = later.negated ? isFromTool(negation) && isBroad(later) : !undone.has(later);
      return opposes && overlap(later, negation);
    });
  const again = before.filter((line, index) =>
    line.negated
      ? split > 0 && !(isFromTool(line) && isBroad(line)) && isUnopposed(line, index)
      : undone.has(line),
  );

  return [
    section("From git", git),
    section("Built in", builtIn),
    section("From the tool's files", early),
    section("Again, because a broad ! does not beat git or a built-in", again),
    section("From the tool's files", tool.slice(split)),
    { title: "Always", lines: [".git"] },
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
