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

  // In one list a broad `!` would also undo exclusions that it does not name, so those are said
  // again after it.
  const undone = new Set(
    [...git, ...builtIn].filter(
      (line) =>
        !line.negated &&
        broad.some((each) => !namesTarget(each.rule!, line.rule) && overlap(each, line)),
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
