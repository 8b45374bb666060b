// The front door: other packages import nothing else of this one.

export { findAffectedPaths } from "./affected";
export { Changes } from "./changes";
export { isAsRecorded } from "./git/blobs";
export { listChanged } from "./git/gather";
export type { RecordedFile } from "./git/listings";
export { findCommit, findMergeBase, isZeroBase } from "./git-commands";
export { repositoryOf } from "./git/run";
export { findEffects, findRuleEdits } from "./rule-edits/diff";
export { createSelection, findLinksInto } from "./selection";
export { findPartlyStaged } from "./staged/check-out";
export { copyIndex, placeInCopy } from "./staged/copy";
export { listStaged } from "./staged/list";
export { findNeededPaths, findUnstagedInput } from "./staged/unstaged-inputs";
export { createConfigTest } from "./widen/configs";
export { guessTriggers } from "./widen/guess";
