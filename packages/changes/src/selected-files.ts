import {
  excludes,
  isLiteral,
  judge,
  parseRules,
  platform,
  realPath,
  toKey,
  withSlash,
  type Invocation,
  type Selection,
} from "@monoignore/core";
import { tryRead } from "./git-listings";
import { folderOf, inheritByFolder, splitEntry, type Changes } from "./work-tree-changes";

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
    if (platform.within(runFolder, target) === undefined) return changes.findBelow(target);
    return direct.hasFile(target) || direct.mayHaveFileBelow(target);
  });
  return links.length > 0 ? createSelection([...paths, ...links], runFolder, ignoreCase) : direct;
}

export function ignoreFileNames({ settings }: Invocation): string[] {
  return [...(settings.gitignore ? [".gitignore"] : []), ...settings.toolFiles];
}

/**
 * Lists the untracked files and folders that the tool's rules keep, even if git ignores them. Only
 * those inside `runFolder`, and the folders that contain it, are listed.
 */
export function findKeptUntracked(
  today: Invocation,
  changes: Changes,
  runFolder: string,
  entries = changes.untracked,
): string[] {
  const { tree } = today.home;
  const filesNamed = (names: readonly string[]) => changes.allNamed((name) => names.includes(name));
  // To save time, ignore files are looked for only in the folders where git listed one, and at the
  // top of each repository.
  const probed = new Set([
    ...filesNamed(ignoreFileNames(today)).map(folderOf),
    ...changes.repositories.map(({ place }) => place.workTree),
  ]);
  const open = inheritByFolder(tree.path, tree.top, (parent, name, folder) => {
    const rule = judge(parent, name, true);
    if (excludes(rule)) return tree.close(parent, name, rule);
    return tree.open(parent, name, probed.has(folder) ? undefined : []);
  });
  const isSurelyIgnored = createIgnoredShortcut(
    today,
    changes,
    filesNamed(today.settings.toolFiles),
  );

  const prefix = withSlash(runFolder);
  return entries.filter((entry) => {
    if (!entry.startsWith(prefix) && !prefix.startsWith(entry)) return false;
    const { folder, name, isFolder } = splitEntry(entry);
    return !isSurelyIgnored(entry, name) && !excludes(judge(open(folder), name, isFolder));
  });
}

/**
 * Makes a fast test for whether an untracked entry is certainly ignored. That is so if a
 * `.gitignore` excludes the entry and no `!` rule in the tool's ignore files could re-include it.
 * After a build, this spares thousands of full verdicts.
 */
function createIgnoredShortcut(
  { settings, home }: Invocation,
  changes: Changes,
  toolFiles: readonly string[],
) {
  const origin = { source: "", stack: "tool", caseMode: "unicode" } as const;
  const texts = new Set(toolFiles.map((file) => tryRead(file)));
  const negations = [...texts]
    .flatMap((text) => parseRules(text?.normalize() ?? "", origin))
    .filter(({ negated }) => negated);
  const repeated = new Set(negations.map(({ pattern }) => pattern.slice(1)));
  const named = new Set(
    negations
      .map(({ segments }) => segments.at(-1))
      .map((last) => last && isLiteral(last) && last.tokens.join("")),
  );
  // This fast test is right only if it has seen every `!` rule of the tool. So it is turned off in
  // a sparse checkout, which may have ignore files that are not on disk.
  const isSound = settings.gitignore && !home.tree.top.repository.isSparse && !texts.has(undefined);

  return (entry: string, name: string) => {
    const rule = isSound ? changes.findGitignoreRule(entry) : undefined;
    return (
      rule !== undefined &&
      !repeated.has(rule.pattern.normalize()) &&
      !named.has(toKey(name.normalize(), "unicode"))
    );
  };
}
