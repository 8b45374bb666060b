// The front door: other packages import nothing else of this one.

export { askChild, serveParent } from "./child";
export { planFixes } from "./fix-rules/plan";
export { fingerprint, inDirectory, serveProbe } from "./hook/serve-probe";
export { createHookSetup } from "./hook/setup";
export type { Answer, Plan, PlanContext } from "./hook/tool";
export { findOwner } from "./manifest";
export { offerPrefix } from "./package-scripts";
export { findFiles, SAMPLE_FOLDER } from "./project-files";
export { appendEntry } from "./script/append-entry";
export { isScript, openScript, type Script } from "./script/open";
export { applySplices, parseValue, unwrap, type Expression } from "./script/parse";
export { withJournal } from "./write/journal";
export { replaceFile } from "./write/replace-file";
