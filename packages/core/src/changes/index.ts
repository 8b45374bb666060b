export { Changes, folderOfConfig } from "./changes";
export { findEffects, findRuleEdits } from "./diff";
export { compareVerdicts, type Verdict, type VerdictChange } from "./difference";
export { changedFilesNamed } from "./earlier-rules";
export { listStaged, nameOf } from "./gather";
export { repositoryOf } from "./git";
export { findMergeBase } from "./revision";
export { createSelection, findKeptUntracked, findLinksInto, findNewlyKept } from "./selection";
