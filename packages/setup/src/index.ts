// The front door: other packages import nothing else of this one.

export { askChild, serveParent } from "./child";
export { findEditorPackage } from "./editor-package";
export { planFixes } from "./plan-rule-fixes";
export { FIXTURE_FOLDER } from "./fixtures";
export { mergeRemarks } from "./hook/causes";
export { fingerprint, inDirectory, serveProbe } from "./hook/serve-probe";
export { createHookSetup } from "./hook/setup";
export type { Answer, Plan, PlanContext } from "./hook/tool";
export { initTools, type ChangedFile, type InitTool } from "./init";
export { createServedTest, describeSupport } from "./installs";
export { findOwner } from "./manifest";
export { findManifests, offerPrefix } from "./package-scripts";
export { findFiles } from "./project-files";
export { count, groupBy, listSome, shorten } from "./prose";
export { appendEntry } from "./script/append-entry";
export { isScript, openScript, type Script } from "./script/open";
export { applySplices, parseValue, unwrap, type Expression } from "./script/parse";
export { withJournal } from "./journal";
export { listSharedLines } from "./write/line-diff";
export { findWriteObstacle } from "./write/places";
