import type { Invocation } from "../invocation";
import type { CaseMode } from "../pattern/letter-case";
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
  type Remainder,
  type Stack,
} from "../pattern/stack";
import type { Directory } from "../tree/directory";
import { isSpecificEnough } from "../tree/verdict";
import { walk, type Entry } from "../tree/walk";
import { literalNames, renderRule, toPattern, type Pattern } from "./parsed-pattern";

/**
 * Turns all layered ignore files into one list of rules, relative to the working directory, that
 * gives every existing path the same verdict. The rules also cover new files. Where one list cannot
 * express the layering, it ignores too much, and extra lines then correct the existing paths one by
 * one.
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
 * Does what `flatten` does, for a tool whose pattern syntax differs from git's. `render` writes one
 * rule in that syntax. The caller adds the corrections for existing paths, using the returned
 * `entries`.
 */
export function flattenFor(
  invocation: Invocation,
  render: (pattern: Pattern) => readonly string[],
): { sections: Section[]; entries: Entry[] } {
  return collectRules(invocation, {
    rule: (remainder, prefix, mode) => render(toPattern(remainder, prefix, mode)),
    keepAllIn: (folder) =>
      render({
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

/** The functions that write exported rules in the ignore syntax of one tool. */
interface Syntax {
  rule(remainder: Remainder, prefix: string, mode: CaseMode): Iterable<string>;
  keepAllIn(folder: string): Iterable<string>;
}

/**
 * Gathers every rule that applies in or below the working directory into one ordered list. It also
 * returns the files and folders that exist there.
 */
function collectRules(
  invocation: Invocation,
  syntax: Syntax,
): { sections: Section[]; start: Directory; entries: Entry[] } {
  const { lookup, relative } = invocation.locate(".");
  const start = lookup.directoryAt(relative && `${relative}/`);
  if (start.exclusion && !start.towardRoot)
    return {
      sections: [{ title: "This whole folder is ignored", lines: ["*"] }],
      start,
      entries: [],
    };

  const entries = [...walk(start, invocation.cwd)];
  const sections = arrange(collectLines(start, entries, syntax));
  return { sections: sections.filter(({ lines }) => lines.length > 0), start, entries };
}

function collectLines(start: Directory, entries: readonly Entry[], syntax: Syntax): Stacks {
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
          for (const text of syntax.rule(remainder, prefix, layer.file.caseMode))
            stacks[name].push({ text, negated: rule.negated, segments: fromStart, rule });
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
      for (const text of syntax.keepAllIn(path)) stacks.git.push({ text, negated: true, segments });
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
  const overlap = (a: Line, b: Line) => mayOverlap(a.segments, b.segments);
  const isFromTool = ({ rule }: Line) => rule?.stack === "tool";
  const isBroad = (line: Line) => line.negated && !isSpecificEnough(line.rule!, undefined);
  const broad = tool.filter(isBroad);

  // A broad `!` is one that names no entry, such as `!src/**`. In the layered verdict it cannot
  // undo git or a built-in, but in one flat list it would. So those exclusions are repeated after
  // it.
  const undone = new Set(
    [...git, ...builtIn].filter(
      (line) =>
        !line.negated &&
        broad.some((each) => !isSpecificEnough(each.rule!, line.rule) && overlap(each, line)),
    ),
  );
  const split = undone.size > 0 ? tool.findLastIndex(isBroad) + 1 : 0;
  const early = tool.slice(0, split);

  // The `!` rules that made exceptions to those exclusions are repeated too, unless a later rule
  // might have overruled them.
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
