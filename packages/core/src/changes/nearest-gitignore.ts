import { toComparable, type Repository } from "../git/repository";
import { excludes, type Rule } from "../pattern/rule";
import { descend, matchStack, parseIgnoreFile, pushFile, type Stack } from "../pattern/stack";
import { gitCaseMode } from "../tree/ignore-files";
import { NO_FOLLOW } from "../tree/lookup";
import { tryRead } from "./blobs";
import type { Changes } from "./changes";
import { folderOf, inheritByFolder, splitEntry } from "./paths";

/**
 * A built tree has ignored files in thousands of folders, and opening each in full would take as
 * long as git does. But the nearest `.gitignore` has the last word in git's stack, and it nearly
 * always decides. Where it does not, or lies above `root`, the answer is undefined.
 */
export function createNearestRuleFinder(changes: Changes, repository: Repository, root: string) {
  const isGitignore = (name: string) => name === ".gitignore";
  const holders = new Set(
    [...changes.tracked(isGitignore), ...changes.named(isGitignore)].map(folderOf),
  );
  const origin = { source: ".gitignore", stack: "git", caseMode: gitCaseMode(repository) } as const;
  // Packages tend to share one text, and with it every step below them.
  const byText = new Map<string, Stack>();
  const steps = new Map<Stack, Map<string, Stack>>();

  const read = (folder: string): Stack => {
    // Git does not follow a .gitignore that is a link.
    const text = tryRead(`${folder}.gitignore`, NO_FOLLOW) ?? "";
    if (!byText.has(text))
      byText.set(text, pushFile([], parseIgnoreFile(toComparable(text, repository), origin, "")));
    return byText.get(text)!;
  };
  const submodules = changes.reports.slice(1).map(({ place }) => place.workTree);
  const stackAt = inheritByFolder(
    root,
    holders.has(root) ? read(root) : [],
    (above, name, folder) => {
      if (holders.has(folder)) return read(folder);
      if (!steps.has(above)) steps.set(above, new Map());
      const below = steps.get(above)!;
      if (!below.has(name)) below.set(name, descend(above, name));
      return below.get(name)!;
    },
  );

  return (entry: string): Rule | undefined => {
    const { folder, name, isFolder } = splitEntry(entry);
    // A submodule has its own settings for letter case and Unicode.
    if (!folder.startsWith(root) || submodules.some((top) => folder.startsWith(top)))
      return undefined;
    const rule = matchStack(stackAt(folder), name, isFolder);
    return excludes(rule) ? rule : undefined;
  };
}
