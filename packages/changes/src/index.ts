// Other packages may import from this one only what this file exports.

export { findCommit, findMergeBase, isZeroBase, repositoryOf } from "./git-commands";
export { isAsRecorded, listStaged, type RecordedFile } from "./git-listings";
export * from "./index-copy";
export { findEffects, findRuleEdits } from "./rule-edits";
export { createSelection } from "./selected-files";
export { listConfigNames } from "./widen/config-inputs";
export type { WideningContext } from "./widen/widening-context";
export { prepareSelection } from "./widen/widenings";
export { Changes, listChanged } from "./work-tree-changes";
