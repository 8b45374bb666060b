import { isConfigName } from "../config/load";
import { causeOf, MonoignoreError } from "../errors";
import type { Invocation } from "../invocation";
import { platform } from "../platform";
import { Changes, folderOfConfig } from "./changes";
import type { VerdictChange } from "./difference";
import { changedFilesNamed, compareBelow, ignoreFileNames, openEarlier } from "./earlier-rules";
import { nameOf } from "./gather";
import { repositoryOf } from "./git";
import { findCommit } from "./revision";

/** The ignore files and configurations that differ from a commit's. */
export interface RuleEdits {
  readonly changes: Changes;
  readonly ignoreFiles: readonly string[];
  readonly configs: readonly string[];
}

export interface EditEffects {
  readonly changes: readonly VerdictChange[];
  /** Why today's configuration had to stand in for the commit's, if it had to. */
  readonly doubt?: string;
}

/** `invocations` are those of several tools, from one working directory. */
export async function findRuleEdits(
  invocations: readonly Invocation[],
  ref: string,
): Promise<RuleEdits> {
  const first = invocations[0]!;
  const names = new Set(invocations.flatMap(ignoreFileNames));
  // The commit's configuration may have named other ignore files.
  const isIgnoreFile = (name: string) => names.has(name) || name.endsWith("ignore");
  const isConfig = (name: string) => name === "package.json" || isConfigName(name);
  const base = findCommit(repositoryOf(first), ref);
  const only = (name: string) => isIgnoreFile(name) || isConfig(name);
  const changes = await Changes.since(first, base, { warn: first.warn, only });

  const inNewFolders = changes.untracked
    .filter((path) => path.endsWith("/"))
    .flatMap((folder) => [...changes.newFiles(folder)]);
  // A file that git ignores is no part of any commit: like info/exclude, it counts on both sides.
  const find = (isWanted: (name: string) => boolean) => [
    ...changedFilesNamed(changes, isWanted).filter((file) => !changes.isLocal(file)),
    ...inNewFolders.filter((file) => isWanted(nameOf(file))),
  ];
  const isAbove = (file: string) => platform.within(folderOfConfig(file), first.cwd) !== undefined;
  return { changes, ignoreFiles: find(isIgnoreFile), configs: find(isConfig).filter(isAbove) };
}

/** What the edits do to one tool's verdicts in the working directory. */
export function findEffects(
  today: Invocation,
  { changes, ignoreFiles, configs }: RuleEdits,
): EditEffects {
  const compareWith = (before: Invocation) => {
    const names = [before, today].flatMap(ignoreFileNames);
    const own = ignoreFiles.filter((file) => names.includes(nameOf(file)));
    return compareBelow(before, today, own, today.cwd);
  };
  let before: Invocation;
  try {
    before = openEarlier(today, changes, [...ignoreFiles, ...configs]);
  } catch (error) {
    if (!(error instanceof MonoignoreError)) throw error;
    return {
      changes: compareWith(openEarlier(today, changes, ignoreFiles)),
      doubt: causeOf(error),
    };
  }
  return { changes: compareWith(before) };
}
