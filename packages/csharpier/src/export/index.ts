import { isOlder, type Exporter } from "@monoignore/adapter";
import {
  describeRule,
  entriesOf,
  flattenFor,
  MonoignoreError,
  readTarget,
  type Entry,
  type Pattern,
} from "@monoignore/core";
import { locateCsharpier } from "../locate";
import { correct, findExposed, type Quirks } from "./correct";
import { findForeignFolders, findSkippedByOwnFiles } from "./nested-files";
import { spell } from "./spell";

export const exporter: Exporter = {
  write(invocation) {
    const notes = new Set<string>();
    const { sections, entries } = flattenFor(invocation, (pattern) => {
      const { lines, isExact } = spell(pattern);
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
  return { isOld, closed: isOld ? findForeignFolders(entries) : [] };
}

/** Exporting needs no CSharpier. Where there is none, the file is for a current one. */
function isBefore14(cwd: string): boolean {
  try {
    return isOlder(locateCsharpier(cwd).version, "1.4");
  } catch (error) {
    if (error instanceof MonoignoreError) return false;
    throw error;
  }
}
