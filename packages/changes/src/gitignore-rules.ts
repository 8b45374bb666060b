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
 * Makes a function that finds the `.gitignore` rule which ignores an untracked entry. It is a
 * faster form of the verdict: after a build, thousands of folders hold such entries, and opening
 * each as the core does takes as long as git itself. The rule's file and line are not needed here,
 * so packages whose `.gitignore` has the same text share one compiled stack.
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
