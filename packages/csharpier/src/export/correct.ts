import { excludes, literalNames, type Entry, type Section } from "@monoignore/core";
import { asSeen, createMatcher, IMPLIED_RULES } from "../stock-ignore";
import { spell } from "./spell";

export interface Quirks {
  /** Whether CSharpier is older than 1.4. Those versions read a backslash in a name as a slash. */
  readonly isOld: boolean;
  /** Kept folders that CSharpier must not enter. */
  readonly closed: readonly Entry[];
}

/** Lines that put the existing paths right, and the kept files that stay ignored even so. */
export function correct(rules: readonly string[], entries: readonly Entry[], quirks: Quirks) {
  const kept = entries.filter(createKeptFilter(quirks));
  const findHidden = (lines: readonly string[]) => kept.filter(createReader(lines, quirks));
  const spellPath = (negated: boolean) => (entry: Entry) => {
    const path = pathOf(entry, quirks);
    // CSharpier trims a path and drops its colons before matching, so two paths may look the same
    // to it. An exclusion uses that altered form. A `!` does not, since it could expose the other
    // path.
    const names = literalNames(negated ? path : asSeen(path));
    return names.length === 0
      ? []
      : spell({ negated, directoryOnly: entry.type === "directory", names }).lines;
  };

  const keeping = findHidden(rules).flatMap(spellPath(true));
  const protecting = findExposed([...rules, ...keeping], entries, quirks).flatMap(spellPath(false));
  const sections: Section[] = [
    { title: "Kept paths that the rules above would ignore", lines: keeping },
    { title: "Links, and other paths that the rules above would expose", lines: protecting },
  ];
  return {
    sections: sections.filter(({ lines }) => lines.length > 0),
    lost: findHidden([...rules, ...keeping, ...protecting]).filter(({ type }) => type === "file"),
  };
}

/** The entries that CSharpier must leave alone, but would not if it were given these lines. */
export function findExposed(lines: readonly string[], entries: readonly Entry[], quirks: Quirks) {
  const isIgnored = createReader(lines, quirks);
  const isInClosed = createClosedFilter(quirks);
  const closed = new Set(quirks.closed);
  return entries.filter(
    (entry) => (mustStay(entry) || closed.has(entry)) && !isInClosed(entry) && !isIgnored(entry),
  );
}

/** CSharpier writes through a link, and its target may be protected. */
const mustStay = ({ rule, type }: Entry) => excludes(rule) || type === "link";

function createKeptFilter(quirks: Quirks) {
  const isInClosed = createClosedFilter(quirks);
  return (entry: Entry) => !mustStay(entry) && !quirks.closed.includes(entry) && !isInClosed(entry);
}

function createClosedFilter({ closed }: Quirks) {
  const prefixes = closed.map(({ path }) => `${path}/`);
  return ({ path }: Entry) => prefixes.some((prefix) => path.startsWith(prefix));
}

function createReader(lines: readonly string[], quirks: Quirks) {
  const match = createMatcher([...IMPLIED_RULES, ...lines]);
  return (entry: Entry) => match(pathOf(entry, quirks), entry.type === "directory") === true;
}

function pathOf({ path }: Entry, { isOld }: Quirks): string {
  return isOld ? path.replaceAll("\\", "/") : path;
}
