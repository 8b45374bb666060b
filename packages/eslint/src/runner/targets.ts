import {
  entriesOfNamed,
  isFormattable,
  pickIgnoredExample,
  spellTarget,
  type Access,
  type IgnoredEntry,
} from "@monoignore/adapter";
import {
  isIgnoreFile,
  isKeptFile,
  platform,
  type Entry,
  type Invocation,
  type Target,
} from "@monoignore/core";

export interface LintTarget {
  readonly typed: string;
  /** What ESLint is given for this target. Empty if the target is dropped. */
  readonly patterns: readonly string[];
  readonly kind: "file" | "search" | "missing";
  /** The kept files, absolute, without the ignore files that a search passes. */
  readonly files: readonly string[];
  /** The links that a search passes and this run may not follow. */
  readonly links: readonly string[];
  readonly ignored: IgnoredEntry | undefined;
}

export function expandPath(
  invocation: Invocation,
  target: Target & { kind: "path" },
  access: Access,
): LintTarget {
  const isFolder = target.entry.type === "directory";
  const kept: string[] = [];
  const links: string[] = [];
  let ignored: Entry | undefined;
  for (const entry of entriesOfNamed(invocation, target)) {
    const absolute = platform.resolve(invocation.cwd, entry.path);
    if (isFormattable(invocation, entry, access)) kept.push(absolute);
    else if (isFolder && entry.type === "link" && isKeptFile(entry)) links.push(absolute);
    else ignored = pickIgnoredExample(ignored, entry);
  }

  const files = isFolder ? kept.filter((file) => !isIgnoreFile(invocation, file)) : kept;
  const isDropped = files.length === 0 && (!isFolder || links.length > 0 || ignored !== undefined);
  // ESLint turns a folder into a glob, and takes a backslash in its name for a separator.
  const spelled = target.entry.path.includes("\\") ? files : [spellTarget(invocation, target)];
  const patterns = isDropped ? [] : spelled;
  const kind = isFolder ? "search" : "file";
  return { typed: target.argument, patterns, kind, files, links, ignored };
}
