// Other packages may import from this one only what this file exports.

export { findTeamCalls } from "./calls/team-calls";
export { checkSetup } from "./check-setup";
export { withJournal } from "./journal";
export { planFixes } from "./plan-rule-fixes";
export { NOT_SELECTED } from "./plan/plan-hooks";
export type { ToolPlan } from "./plan/plan-init";
export * from "./project";
export * from "./prose";
export { runInit, type InitResult } from "./run-init";
export { isScript, openScript, type Script } from "./script/edit-script";
export { appendTo, applySplices, loadDiff, openText } from "./script/edit-text";
export { parseValue, unwrap, type Expression } from "./script/parse-script";
export type { Project, Tool } from "./survey/inventory";
export { usesMonoignore } from "./survey/observe";
export { fingerprint, serveProbe } from "./survey/serve-probe";
