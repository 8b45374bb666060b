// Other packages may import from this one only what this file exports.

export { checkHooks } from "./hook/check-hooks";
export type { Answer, ExportKind, HookTool, Plan, PlanContext } from "./hook/hook-tool";
export { initHooks } from "./hook/init-hooks";
export { FOLDER_PROBE } from "./hook/observe";
export { fingerprint, inDirectory, serveProbe } from "./hook/serve-probe";
export { initTools, type ChangedFile, type InitTool } from "./init-tools";
export { listSharedLines, withJournal } from "./journal";
export { findManifests, findScripts, offerPrefix } from "./package-scripts";
export { planFixes } from "./plan-rule-fixes";
export * from "./project";
export { count, listSome, mergeRemarks, shorten } from "./prose";
export { appendEntry, isScript, openScript, type Script } from "./script/edit-script";
export { applySplices, parseValue, unwrap, type Expression } from "./script/parse-script";
