import {
  excludes,
  isLiteral,
  judge,
  parseRules,
  toKey,
  withSlash,
  type Invocation,
} from "@monoignore/core";
import type { Changes } from "./changes";
import { tryRead } from "./git/blobs";
import { folderOf, inheritByFolder, splitEntry } from "./paths";

export function ignoreFileNames({ settings }: Invocation): string[] {
  return [...(settings.gitignore ? [".gitignore"] : []), ...settings.toolFiles];
}

/**
 * The untracked files and folders around `runFolder` that the rules keep, whether or not git ignores
 * them.
 */
export function findKeptUntracked(
  today: Invocation,
  changes: Changes,
  runFolder: string,
  entries = changes.untracked,
): string[] {
  const { tree } = today.home;
  const filesNamed = (names: readonly string[]) => {
    const isWanted = (name: string) => names.includes(name);
    return [...changes.tracked(isWanted), ...changes.named(isWanted)];
  };
  // The disk is asked only about the folders in which git saw an ignore file or a repository.
  const probed = new Set([
    ...filesNamed(ignoreFileNames(today)).map(folderOf),
    ...changes.repositories.map(({ place }) => place.workTree),
  ]);
  const open = inheritByFolder(tree.path, tree.top, (parent, name, folder) => {
    const rule = judge(parent, name, true);
    if (excludes(rule)) return tree.close(parent, name, rule);
    return tree.open(parent, name, probed.has(folder) ? undefined : []);
  });
  const isSurelyIgnored = createQuickTest(today, changes, filesNamed(today.settings.toolFiles));

  const prefix = withSlash(runFolder);
  return entries.filter((entry) => {
    if (!entry.startsWith(prefix) && !prefix.startsWith(entry)) return false;
    const { folder, name, isFolder } = splitEntry(entry);
    return !isSurelyIgnored(entry, name) && !excludes(judge(open(folder), name, isFolder));
  });
}

/**
 * Makes a shortcut for the many untracked entries that a `.gitignore` excludes. Only a `!` in a
 * tool's ignore file can bring one back, so if no such `!` could name it, it needs no full verdict.
 */
function createQuickTest(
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
  // A sparse checkout may have ignore files that are not on disk.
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
