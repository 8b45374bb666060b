import type { Invocation } from "../invocation";
import type { CaseMode } from "../pattern/letter-case";
import { literalSegments } from "../pattern/overlap";
import { ANY_NAME, GLOBSTAR } from "../pattern/segment";
import { remaindersOf, type IgnoreFile, type Remainder } from "../pattern/stack";
import type { Directory } from "../tree/directory";
import { walk, type Entry } from "../tree/walk";
import { arrange, type Section, type Stacks } from "./arrange";

/** How exported rules are written in the ignore syntax of one tool. */
interface Syntax {
  rule(remainder: Remainder, prefix: string, mode: CaseMode): Iterable<string>;
  keepAllIn(folder: string): Iterable<string>;
}

/** Every rule that bears on the working directory, in one list, and the entries that exist there. */
export function collectRules(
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
      // Git's rules start afresh in a nested repository.
      const segments = [...literalSegments(path), GLOBSTAR, ANY_NAME];
      for (const text of syntax.keepAllIn(path)) stacks.git.push({ text, negated: true, segments });
    }
    addNewFiles(inside, `${path}/`);
  }
  return stacks;
}
