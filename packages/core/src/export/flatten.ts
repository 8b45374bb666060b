import type { Invocation } from "../invocation";
import { createOverlapSearch, literalSegments } from "../pattern/overlap";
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
import type { Directory } from "../tree/directory";
import { isSpecificEnough } from "../tree/verdict";
import { walk, type Entry } from "../tree/walk";
import { renderRule } from "./render-rule";

/**
 * Rewrites a line for a tool whose syntax differs from git's, or returns undefined to leave it out.
 * The result must mean the same to git as to that tool. `rule` is the rule that the line came from.
 */
type Translate = (line: string, rule?: Rule) => string | undefined;

/**
 * Turns all layered ignore files into one list of rules, relative to the working directory, that
 * gives every existing path the same verdict. The rules also cover new files. Where one list cannot
 * express the layering, it ignores too much, and extra lines then correct the existing paths one by
 * one. Personal rules are left out, so that the list is the same on every machine. The result also
 * has the files and folders that exist.
 */
export function flatten(
  invocation: Invocation,
  translate: Translate = (line) => line,
): { sections: Section[]; entries: Entry[] } {
  const { lookup, relative } = invocation.locate(".");
  const start = lookup.directoryAt(relative && `${relative}/`);
  if (start.exclusion && !start.towardRoot)
    return { sections: [{ title: "This whole folder is ignored", lines: ["*"] }], entries: [] };

  const entries = [...walk(start, invocation.cwd)];
  const sections = arrange(collectLines(start, entries, translate));
  const rules = sections.flatMap(({ lines }) => lines).join("\n");
  const lines = correct(rules, start, entries).flatMap((line) => translate(line) ?? []);
  sections.push({ title: "Paths that the rules above cannot express", lines });
  return { sections, entries };
}

function correct(rules: string, start: Directory, entries: readonly Entry[]): string[] {
  const flat = parseIgnoreFile(rules, { source: "", stack: "git", caseMode: "exact" }, "");
  const stacks = new Map<Directory, Stack>([[start, pushFile([], flat)]]);
  const lines: string[] = [];

  for (const { path, name, type, parent, rule, inside } of entries) {
    const stack = stacks.get(parent)!;
    if (inside) stacks.set(inside, descend(stack, name));
    const isIgnored = excludes(matchStack(stack, name, type === "directory"));
    if (isIgnored !== excludes(rule) && !rule?.isPersonal)
      lines.push(
        `${isIgnored ? "!" : ""}/${escapePattern(path)}${type === "directory" ? "/" : ""}`,
      );
  }
  return lines;
}

/** Gathers every shared rule that applies in or below the working directory, in order. */
function collectLines(start: Directory, entries: readonly Entry[], translate: Translate): Stacks {
  const stacks: Stacks = { git: [], builtIn: [], tool: [] };
  const seen = new Set<IgnoreFile>();
  const add = (lines: Line[], line: Line) => {
    const text = translate(line.text, line.rule);
    if (text !== undefined) lines.push({ ...line, text });
  };

  const addNewFiles = (directory: Directory, prefix: string) => {
    for (const name of ["git", "builtIn", "tool"] as const) {
      for (const layer of directory[name]) {
        if (seen.has(layer.file) || layer.file.isPersonal) continue;
        seen.add(layer.file);
        for (const remainder of remaindersOf(layer)) {
          const { rule, segments } = remainder;
          if (layer.setAside?.has(rule) || segments.some(({ text }) => text === "")) continue;
          const fromStart = [...literalSegments(prefix), ...segments];
          for (const text of renderRule(remainder, prefix, layer.file.caseMode))
            add(stacks[name], { text, negated: rule.negated, segments: fromStart, rule });
        }
      }
    }
  };

  addNewFiles(start, "");
  for (const { path, parent, inside } of entries) {
    if (!inside) continue;
    if (inside.repository !== parent.repository) {
      // The outer repository's git rules do not apply in a nested repository, so a `!` line
      // re-includes everything in it.
      const segments = [...literalSegments(path), GLOBSTAR, ANY_NAME];
      add(stacks.git, { text: `!/${escapePattern(path)}/**`, negated: true, segments });
    }
    addNewFiles(inside, `${path}/`);
  }
  return stacks;
}

interface Line {
  readonly text: string;
  readonly negated: boolean;
  /** The parts of the rule's pattern, relative to the working directory. */
  readonly segments: readonly Segment[];
  readonly rule?: Rule;
}

type Stacks = Record<"git" | "builtIn" | "tool", Line[]>;

export interface Section {
  readonly title: string;
  readonly lines: readonly string[];
}

/**
 * Orders git's, the built-in and the tool's rules as sections of one flat file. Where the order
 * cannot be exact, it ignores more files rather than fewer.
 */
function arrange({ git, builtIn, tool }: Stacks): Section[] {
  const section = (title: string, lines: readonly Line[]) => ({
    title,
    lines: lines.map(({ text }) => text),
  });
  const isFromTool = ({ rule }: Line) => rule?.stack === "tool";
  const isBroad = (line: Line) => line.negated && !isSpecificEnough(line.rule!, undefined);
  const hasBroad = createOverlapSearch(tool.filter(isBroad));

  // A broad `!` is one that names no entry, such as `!src/**`. In the layered verdict it cannot
  // undo git or a built-in, but in one flat list it would. So those exclusions are repeated after
  // it.
  const undone = new Set(
    [...git, ...builtIn].filter(
      (line) =>
        !line.negated &&
        hasBroad(line.segments, (each) => !isSpecificEnough(each.rule!, line.rule)),
    ),
  );
  const split = undone.size > 0 ? tool.findLastIndex(isBroad) + 1 : 0;
  const early = tool.slice(0, split);

  // The `!` rules that made exceptions to those exclusions are repeated too, unless a later rule
  // might have overruled them.
  const before = [...git, ...builtIn, ...early];
  const hasOverlap = createOverlapSearch(
    split > 0 ? before.map((line, at) => ({ line, at, segments: line.segments })) : [],
  );
  const isUnopposed = (negation: Line, index: number) =>
    !hasOverlap(
      negation.segments,
      ({ line, at }) =>
        at > index && (line.negated ? isFromTool(negation) && isBroad(line) : !undone.has(line)),
    );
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
