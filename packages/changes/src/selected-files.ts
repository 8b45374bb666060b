import {
  baseName,
  isFile,
  matchStack,
  parseIgnoreFile,
  parseRules,
  pushFile,
  realPath,
  withSlash,
  type Invocation,
  type Selection,
} from "@monoignore/core";
import { tryRead } from "./git-listings";
import { inheritByFolder, isInside, splitEntry, type Changes } from "./work-tree-changes";

/**
 * Makes a selection of the given files and folders, where a folder has a final slash. Everything
 * outside `runFolder` is selected too, because no changes were looked for there.
 */
export function createSelection(
  paths: Iterable<string>,
  runFolder: string,
  ignoresCase: boolean,
): Selection {
  // Paths are compared by this key, because git's form of a name may differ from the disk's in
  // letter case or in Unicode form.
  const keyOf = (path: string) => (ignoresCase ? path.toLowerCase() : path).normalize();
  const selected = new Set<string>();
  const holders = new Set<string>();
  for (const path of paths) {
    const key = keyOf(path);
    selected.add(key);
    for (let at = key.lastIndexOf("/"); at > 0; at = key.lastIndexOf("/", at - 1)) {
      if (holders.size === holders.add(key.slice(0, at)).size) break;
    }
  }

  const prefix = keyOf(withSlash(runFolder));
  const isCovered = (key: string) => {
    for (let at = key.indexOf("/"); at >= 0; at = key.indexOf("/", at + 1))
      if (selected.has(key.slice(0, at + 1))) return true;
    return !key.startsWith(prefix);
  };
  const answer = (named: Set<string>) => (path: string) => {
    const key = keyOf(path);
    return named.has(key) || isCovered(key);
  };
  return { hasFile: answer(selected), mayHaveFileBelow: answer(holders) };
}

/**
 * Selects `paths`, and also the tracked links that lead to one of them, because a check reads a file
 * through its link.
 */
export function selectWithLinks(
  paths: readonly string[],
  changes: Changes,
  runFolder: string,
): Selection {
  const { ignoreCase } = changes.repository;
  const direct = createSelection(paths, runFolder, ignoreCase);
  const links = changes.links().filter((link) => {
    const target = realPath(link);
    if (target === link) return false;
    if (!isInside(target, runFolder)) return changes.find((_, path) => isInside(path, target));
    return direct.hasFile(target) || direct.mayHaveFileBelow(target);
  });
  return links.length > 0 ? createSelection([...paths, ...links], runFolder, ignoreCase) : direct;
}

export function ignoreFileNames({ settings }: Invocation): string[] {
  return [...(settings.gitignore ? [".gitignore"] : []), ...settings.toolFiles];
}

/**
 * Picks the untracked entries that the tool may keep: those that git does not ignore, and those with
 * a name in their path that one of the tool's `!` rules matches. The run judges them exactly. Leaving
 * out the rest spares it a visit to each of the thousands of folders that hold build output.
 */
export function pickUntracked(
  { settings, home }: Invocation,
  changes: Changes,
  entries: readonly string[],
): readonly string[] {
  const { repository, top } = changes;
  const texts = new Set(
    changes
      .findExisting((name) => settings.toolFiles.includes(name))
      .filter(isFile)
      .map((file) => tryRead(file)),
  );
  // In these cases, not all of git's rules apply, or not all of the tool's are known.
  if (
    !settings.gitignore ||
    !settings.readsIgnoreFiles ||
    home.tree.options.root.relative ||
    repository.isSparse ||
    texts.has(undefined)
  )
    return entries;

  const origin = { source: "", stack: "tool", caseMode: "unicode" } as const;
  const negations = [...texts]
    .flatMap((text) => parseRules(text!.normalize(), origin))
    .filter(({ negated }) => negated);
  const names = negations.map(
    ({ pattern }) => `**/${baseName(pattern.slice(1).replace(/\/$/, ""))}`,
  );
  const stack = pushFile([], parseIgnoreFile(names.join("\n"), origin, ""));
  const isNamed = (name: string) => matchStack(stack, name.normalize(), true) !== undefined;
  const isBelowNamed = inheritByFolder(
    withSlash(top),
    false,
    (above, name) => above || isNamed(name),
  );
  return entries.filter((entry) => {
    const { folder, name } = splitEntry(entry);
    return isNamed(name) || isBelowNamed(folder) || !changes.isGitignored(entry);
  });
}
