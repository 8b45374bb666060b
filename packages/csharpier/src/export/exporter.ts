import { isOlder, type Exporter } from "@monoignore/adapter";
import {
  attempt,
  describeRule,
  entriesOf,
  excludes,
  flattenFor,
  isKeptFile,
  literalNames,
  platform,
  readTarget,
  type Directory,
  type Entry,
  type Pattern,
  type Section,
} from "@monoignore/core";
import { locateCsharpier } from "../locate";
import {
  createMatcher,
  createStockFilter,
  IMPLIED_RULES,
  isOwnIgnoreFile,
  toMatchedForm,
} from "../stock-ignore";
import { renderForCsharpier } from "./csharpier-syntax";

export const exporter: Exporter = {
  write(invocation) {
    const notes = new Set<string>();
    const { sections, entries } = flattenFor(invocation, (pattern) => {
      const { lines, isExact } = renderForCsharpier(pattern);
      if (!isExact) notes.add(describeInexact(pattern));
      return lines;
    });

    const quirks = findQuirks(invocation.cwd, entries);
    const { closed, isOld } = quirks;
    const rules = sections.flatMap(({ lines }) => lines);
    const corrections = correct(rules, entries, quirks);
    const paths = (list: readonly { path: string }[]) =>
      list[0]!.path + (list.length > 1 ? ` and ${list.length - 1} more` : "");
    const skipped = isOld ? [] : findSkippedByOwnFiles(invocation.cwd, entries);

    if (closed.length > 0)
      notes.add(
        `before 1.4, CSharpier drops this file in a folder with an ignore file of its own, so it protects all of ${paths(closed)}`,
      );
    if (corrections.lost.length > 0)
      notes.add(`CSharpier's patterns cannot bring back the kept ${paths(corrections.lost)}`);
    if (skipped.length > 0)
      notes.add(
        `CSharpier also heeds the ignore files in subfolders, and so skips the kept ${paths(skipped)}`,
      );
    return { sections: [...sections, ...corrections.sections], notes: [...notes] };
  },

  isSafe(invocation, lines) {
    const entries = [...entriesOf(invocation, readTarget(invocation, "."))];
    return findExposed(lines, entries, findQuirks(invocation.cwd, entries)).length === 0;
  },
};

function describeInexact({ rule }: Pattern): string {
  const what = rule ? describeRule(rule) : "where a nested repository starts";
  return `CSharpier's patterns cannot say ${what} exactly, so more new files may be protected`;
}

function findQuirks(cwd: string, entries: readonly Entry[]): Quirks {
  const isOld = isBefore14(cwd);
  return { isOld, closed: isOld ? findFoldersWithIgnoreFiles(entries) : [] };
}

/**
 * Whether the user's CSharpier is older than 1.4. If none is installed, the export assumes a
 * current version.
 */
function isBefore14(cwd: string): boolean {
  const version = attempt("MonoignoreError", () => locateCsharpier(cwd).version);
  return version !== undefined && isOlder(version, "1.4");
}

/**
 * Finds the outermost subfolders that have an ignore file of their own. Inside them, CSharpier
 * reads those files even when it is given `--ignore-path`.
 */
export function findFoldersWithIgnoreFiles(entries: readonly Entry[]): Entry[] {
  const holders = new Set(
    entries.filter(({ name }) => isOwnIgnoreFile(name)).map(({ parent }) => parent),
  );
  const covered = new Set<Directory>();
  return entries.filter(({ parent, inside }) => {
    if (!inside || !(covered.has(parent) || holders.has(inside))) return false;
    covered.add(inside);
    return !covered.has(parent);
  });
}

/**
 * Finds the kept files that CSharpier 1.4 skips anyway because of an ignore file in a subfolder,
 * whatever the exported file says.
 */
export function findSkippedByOwnFiles(cwd: string, entries: readonly Entry[]): Entry[] {
  const prefixes = findFoldersWithIgnoreFiles(entries).map(({ path }) => `${path}/`);
  const isSkippedByStock = createStockFilter();

  return entries.filter((entry) => {
    if (!isKeptFile(entry) || isOwnIgnoreFile(entry.name)) return false;
    if (!prefixes.some((prefix) => entry.path.startsWith(prefix))) return false;
    return isSkippedByStock(platform.resolve(cwd, entry.path));
  });
}

export interface Quirks {
  /** Whether CSharpier is older than 1.4. Those versions read a backslash in a name as a slash. */
  readonly isOld: boolean;
  /**
   * Folders that are not ignored, but that the exported file must exclude, because an old CSharpier
   * would stop applying that file inside them.
   */
  readonly closed: readonly Entry[];
}

/**
 * Finds the existing paths on which CSharpier would read the exported rules differently from
 * monoignore, and returns extra lines that correct them. `lost` lists the kept files that no line
 * can re-include.
 */
export function correct(rules: readonly string[], entries: readonly Entry[], quirks: Quirks) {
  const kept = entries.filter(createKeptFilter(quirks));
  const findHidden = (lines: readonly string[]) => kept.filter(createReader(lines, quirks));
  const escapePath = (negated: boolean) => (entry: Entry) => {
    const path = pathOf(entry, quirks);
    // CSharpier trims a path and drops its colons before matching, so two paths may look the same
    // to it. An exclusion uses that altered form. A `!` does not, since it could expose the other
    // path.
    const names = literalNames(negated ? path : toMatchedForm(path));
    return names.length === 0
      ? []
      : renderForCsharpier({ negated, directoryOnly: entry.type === "directory", names }).lines;
  };

  const keeping = findHidden(rules).flatMap(escapePath(true));
  const protecting = findExposed([...rules, ...keeping], entries, quirks).flatMap(
    escapePath(false),
  );
  const sections: Section[] = [
    { title: "Kept paths that the rules above would ignore", lines: keeping },
    { title: "Links, and other paths that the rules above would expose", lines: protecting },
  ];
  return {
    sections: sections.filter(({ lines }) => lines.length > 0),
    lost: findHidden([...rules, ...keeping, ...protecting]).filter(({ type }) => type === "file"),
  };
}

/**
 * Lists the entries that must not be formatted, but that CSharpier would format if it were given
 * these ignore lines.
 */
export function findExposed(lines: readonly string[], entries: readonly Entry[], quirks: Quirks) {
  const isIgnored = createReader(lines, quirks);
  const isInClosed = createClosedFilter(quirks);
  const closed = new Set(quirks.closed);
  return entries.filter(
    (entry) =>
      (mustBeSkipped(entry) || closed.has(entry)) && !isInClosed(entry) && !isIgnored(entry),
  );
}

/**
 * Whether CSharpier must skip an entry. Symbolic links count too, because CSharpier writes through
 * them, and their target may be ignored.
 */
const mustBeSkipped = ({ rule, type }: Entry) => excludes(rule) || type === "link";

function createKeptFilter(quirks: Quirks) {
  const isInClosed = createClosedFilter(quirks);
  return (entry: Entry) =>
    !mustBeSkipped(entry) && !quirks.closed.includes(entry) && !isInClosed(entry);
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
