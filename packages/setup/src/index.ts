// The front door: other packages import nothing else of this one.

export { askChild, serveParent } from "./child";
export { planFixes } from "./fix-rules/plan";
export { fingerprint, inDirectory, serveProbe } from "./hook/serve-probe";
export { createHookSetup } from "./hook/setup";
export type { Answer, Plan, PlanContext } from "./hook/tool";
export { findOwner } from "./manifest";
export { offerPrefix } from "./package-scripts";
export { findFiles } from "./project-files";
export { appendEntry } from "./script/append-entry";
export { isScript, openScript, type Script } from "./script/open";
export { applySplices, parseValue, unwrap, type Expression } from "./script/parse";
export { withJournal } from "./write/journal";

export { listSharedLines } from "./write/line-diff";
export { FIXTURE_FOLDER } from "./fixtures";
export { groupBy } from "./prose";
export { listSome } from "./prose";
export type { ChangedFile } from "./init";
export type { InitTool } from "./init";
export { initTools } from "./init";
export { findEditorPackage } from "./editor-package";
export { createServedTest } from "./installs";
export { describeSupport } from "./installs";
export { findManifests } from "./package-scripts";
export { mergeRemarks } from "./hook/causes";
export { count, shorten } from "./prose";
export { findWriteObstacle } from "./write/places";
