import {
  causeOf,
  isMonoignoreConfigName,
  MonoignoreError,
  nameOf,
  platform,
  type Invocation,
  type VerdictChange,
} from "@monoignore/core";
import { Changes } from "../changes";

import { repositoryOf } from "../git/run";
import { folderOfConfig } from "../paths";
import { ignoreFileNames } from "../selected-files";
import { changedFilesNamed, compareAround, openEarlier, readEarlier } from "./earlier-rules";
import { findSuspects, type EarlierFiles } from "./suspects";

/** The ignore files and configurations that differ from a commit's. */
export interface RuleEdits {
  readonly changes: Changes;
  readonly ignoreFiles: EarlierFiles;
  readonly configs: EarlierFiles;
  readonly suspects: readonly string[];
}

export interface EditEffects {
  readonly changes: readonly VerdictChange[];
  /**
   * Set if the commit's monoignore configuration could not be loaded, so that today's was used for
   * both sides: the reason.
   */
  readonly doubt?: string;
}

/**
 * `invocations` are those of several tools, from one working directory. The result's `changes`
 * also know the files that `isNotable` names.
 */
export async function findRuleEdits(
  invocations: readonly Invocation[],
  base: string,
  isNotable: (name: string) => boolean,
): Promise<RuleEdits> {
  const first = invocations[0]!;
  const names = new Set(invocations.flatMap(ignoreFileNames));
  // The commit's configuration may have named other ignore files.
  const isIgnoreFile = (name: string) => names.has(name) || name.endsWith("ignore");
  const isConfig = (name: string) => name === "package.json" || isMonoignoreConfigName(name);

  const changes = await Changes.since(first, base, {
    warn: first.warn,
    isNotable: (name) => isIgnoreFile(name) || isConfig(name) || isNotable(name),
    onlyNotable: true,
  });

  const inNewFolders = changes.untracked
    .filter((path) => path.endsWith("/"))
    .flatMap((folder) => [...changes.newFiles(folder)]);
  // A file that git ignores is no part of any commit: like info/exclude, it counts on both sides.
  const find = (isWanted: (name: string) => boolean) => [
    ...changedFilesNamed(changes, isWanted).filter((file) => !changes.isLocal(file)),
    ...inNewFolders.filter((file) => isWanted(nameOf(file))),
  ];
  const isAbove = (file: string) => platform.within(folderOfConfig(file), first.cwd) !== undefined;
  const ignoreFiles = readEarlier(changes, find(isIgnoreFile));
  const configs = readEarlier(changes, find(isConfig).filter(isAbove));
  return {
    changes,
    ignoreFiles,
    configs,
    suspects: findSuspects(changes, ignoreFiles, repositoryOf(first)),
  };
}

/** What the edits do to one tool's verdicts in the working directory. */
export function findEffects(today: Invocation, edits: RuleEdits): EditEffects {
  const { ignoreFiles, configs, suspects } = edits;
  const compareWith = (before: Invocation) =>
    compareAround([before, today], edits.changes, suspects, today.cwd);
  let before: Invocation;
  try {
    before = openEarlier(today, ignoreFiles, configs);
  } catch (error) {
    if (!(error instanceof MonoignoreError)) throw error;
    return { changes: compareWith(openEarlier(today, ignoreFiles)), doubt: causeOf(error) };
  }
  return { changes: compareWith(before) };
}
