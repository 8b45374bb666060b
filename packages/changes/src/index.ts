// Other packages may import from this one only what this file exports.

export { findCommit, findMergeBase, isZeroBase, repositoryOf } from "./git-commands";
export { findPartlyStaged, isAsRecorded, listStaged, type RecordedFile } from "./git-listings";
export * from "./index-copy";
export { findEffects, findRuleEdits } from "./rule-edits";
export { createSelection } from "./selected-files";
export { findWideningsByName } from "./widen/by-name";
export { MANIFEST, type FormatterCall, type Widening, type WideningContext } from "./widen/context";
export { selectAffected } from "./widen/select-affected";
export { findWidenings } from "./widen/widenings";
export { Changes } from "./work-tree-changes";
