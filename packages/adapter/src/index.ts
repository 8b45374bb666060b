// Other packages import this package only through this file, which a lint rule enforces.

export type * from "./adapter";
export * from "./ask-child";
export * from "./config-probe";
export * from "./editor-workspace";
export * from "./hosted";
export * from "./run/child-processes";
export * from "./run/expand-targets";
export * from "./run/ignore-flag-trial";
export * from "./run/ignore-patterns";
export * from "./run/must-skip";
export * from "./run/named-targets";
export * from "./run/node-package";
export * from "./run/nothing-to-do";
export * from "./run/parse-arguments";
export * from "./run/reachable-files";
export * from "./run/runner";
export * from "./run/temporary-files";
export type * from "./setup";
export { untraced, type Reads } from "./trace-reads";
export type * from "./widening-triggers";
