import {
  descend,
  excludes,
  gitCaseMode,
  matchStack,
  NO_FOLLOW,
  parseIgnoreFile,
  pushFile,
  toComparable,
  type Repository,
  type Rule,
  type Stack,
} from "@monoignore/core";
import { tryRead } from "./git/blobs";
import { folderOf, inheritByFolder, splitEntry } from "./paths";

/** What git has listed, which spares a look at the disk in each folder. */
interface KnownPaths {
  readonly gitignoreFiles: readonly string[];
  /** Their tops, each with a final slash. */
  readonly submodules: readonly string[];
}

/**
 * Finds the rule by which the `.gitignore` files from `root` down ignore an untracked entry. A
 * built tree has such entries in thousands of folders, and opening each in full takes as long as git
 * does. Here packages with the same rules share every step, since a rule's place is not needed.
 */
export function createGitignoreRuleFinder(
  repository: Repository,
  root: string,
  { gitignoreFiles, submodules }: KnownPaths,
) {
  const holders = new Set(gitignoreFiles.map(folderOf));
  const origin = { source: ".gitignore", stack: "git", caseMode: gitCaseMode(repository) } as const;
  const steps = new Map<Stack, Map<string, Stack>>();
  const step = (from: Stack, key: string, make: () => Stack): Stack => {
    const known = steps.get(from) ?? steps.set(from, new Map()).get(from)!;
    return known.get(key) ?? known.set(key, make()).get(key)!;
  };
  const addOwn = (stack: Stack, folder: string): Stack => {
    // Git does not follow a .gitignore that is a link.
    const text = holders.has(folder) && tryRead(`${folder}.gitignore`, NO_FOLLOW);
    if (!text) return stack;
    return step(stack, `/${text}`, () =>
      pushFile(stack, parseIgnoreFile(toComparable(text, repository), origin, "")),
    );
  };
  const stackAt = inheritByFolder(root, addOwn([], root), (above, name, folder) =>
    addOwn(
      step(above, name, () => descend(above, name)),
      folder,
    ),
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
