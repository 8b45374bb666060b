// The front door: other packages import nothing else of this one.

export { findAffectedPaths } from "./affected";
export { Changes } from "./changes";
export { listChanged, listStaged } from "./git/gather";
export { findCommit, findMergeBase, isZeroBase } from "./git/revision";
export { repositoryOf } from "./git/run";
export { findEffects, findRuleEdits } from "./rule-edits/diff";
export { createSelection, findLinksInto } from "./selection";
export { createConfigTest } from "./widen/configs";
export { guessTriggers } from "./widen/guess";
