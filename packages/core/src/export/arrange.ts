import { mayOverlap } from "../pattern/overlap";
import type { Rule } from "../pattern/rule";
import type { Segment } from "../pattern/segment";
import { namesTarget } from "../tree/verdict";

export interface Line {
  readonly text: string;
  readonly negated: boolean;
  /** From the working directory. */
  readonly segments: readonly Segment[];
  readonly rule?: Rule;
}

export type Stacks = Record<"git" | "builtIn" | "tool", Line[]>;

export interface Section {
  readonly title: string;
  readonly lines: readonly string[];
}

/** Puts the three stacks into one order, which errs towards ignoring. */
export function arrange({ git, builtIn, tool }: Stacks): Section[] {
  const section = (title: string, lines: readonly Line[]) => ({
    title,
    lines: lines.map(({ text }) => text),
  });
  const overlap = (a: Line, b: Line) => mayOverlap(a.segments, b.segments);
  const isFromTool = ({ rule }: Line) => rule?.stack === "tool";
  const isBroad = (line: Line) => line.negated && !namesTarget(line.rule!, undefined);
  const broad = tool.filter(isBroad);

  // A broad `!` is one that names no entry, such as `!src/**`. In the layered verdict it cannot
  // undo git or a built-in, but in one flat list it would. So those exclusions are repeated after
  // it.
  const undone = new Set(
    [...git, ...builtIn].filter(
      (line) =>
        !line.negated &&
        broad.some((each) => !namesTarget(each.rule!, line.rule) && overlap(each, line)),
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
