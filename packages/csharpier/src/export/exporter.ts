import { isOlder, type Exporter } from "@monoignore/adapter";
import {
  attempt,
  describeRule,
  escapePattern,
  excludes,
  flatten,
  isKeptFile,
  platform,
  type Directory,
  type Entry,
} from "@monoignore/core";
import { locateCsharpier } from "../locate";
import { createStockFilter, isOwnIgnoreFile } from "../stock-ignore";
import { translateLine } from "./csharpier-syntax";

/**
 * Matches a path that CSharpier alters before it matches rules. It removes colons and outer white
 * space, and before 1.4 it reads a backslash as a slash.
 */
const ALTERED_PATH = /[:\\]|^\s|\s$/;

export const exporter: Exporter = (invocation) => {
  const notes = new Set<string>();
  const { sections, entries } = flatten(invocation, (line, rule) => {
    const { text, isExact } = translateLine(line);
    const subject = rule ? describeRule(rule) : line;
    if (!isExact)
      notes.add(`CSharpier's patterns cannot say ${subject} exactly, so more files may be ignored`);
    return text;
  });
  const note = (problem: string, [first, ...others]: readonly Entry[]) =>
    first && notes.add(`${problem} ${first.path}${others[0] ? ` and ${others.length} more` : ""}`);

  // If no CSharpier is installed, the export assumes a current version.
  const version = attempt("MonoignoreError", () => locateCsharpier(invocation.cwd).version);
  const isOld = version !== undefined && isOlder(version, "1.4");
  const underOwnFiles = findFoldersUnderOwnFiles(entries);
  const closed = entries.filter(
    ({ inside, parent }) => isOld && underOwnFiles.has(inside) && !underOwnFiles.has(parent),
  );
  note(
    "before 1.4, CSharpier drops this file in a folder with an ignore file of its own, so it protects all of",
    closed,
  );
  const isSkippedByStock = createStockFilter();
  note(
    "CSharpier also heeds the ignore files in subfolders, and so skips the kept",
    entries.filter(
      (entry) =>
        !isOld &&
        underOwnFiles.has(entry.parent) &&
        isKeptFile(entry) &&
        !isOwnIgnoreFile(entry.name) &&
        isSkippedByStock(platform.resolve(invocation.cwd, entry.path)),
    ),
  );

  // CSharpier writes through a symbolic link, whose target may be ignored.
  const exposed = entries.filter(({ type, rule, path }) =>
    excludes(rule) ? !rule.isPersonal && ALTERED_PATH.test(path) : type === "link",
  );
  const lines = [...closed, ...exposed].flatMap(({ path, type }) =>
    [...new Set([path, path.replaceAll("\\", "/")])].map(
      (form) => translateLine(`/${escapePattern(form)}${type === "directory" ? "/" : ""}`).text!,
    ),
  );
  const title = "Links, and other paths that the rules above would expose";
  return { sections: [...sections, { title, lines }], notes: [...notes] };
};

/**
 * Finds the subfolders that have an ignore file of their own, and the folders inside them. There,
 * CSharpier reads those files even when it is given `--ignore-path`:
 * https://github.com/belav/csharpier/blob/1.3.0/Src/CSharpier.Cli/Options/OptionsProvider.cs
 */
function findFoldersUnderOwnFiles(entries: readonly Entry[]): Set<Directory | undefined> {
  const holders = new Set(
    entries.filter(({ name }) => isOwnIgnoreFile(name)).map(({ parent }) => parent),
  );
  const found = new Set<Directory | undefined>();
  for (const { parent, inside } of entries)
    if (inside && (found.has(parent) || holders.has(inside))) found.add(inside);
  return found;
}
