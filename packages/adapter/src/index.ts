// The front door: other packages import nothing else of this one.

export type { Adapter, AdapterCommand } from "./adapter";
export type { Exporter } from "./export";
export * from "./hosted";
export * from "./manifest";
export * from "./rule-probe";
export * from "./run/child-script";
export * from "./run/children";
export * from "./run/command";
export * from "./run/host-copy";
export * from "./run/node-package";
export * from "./run/nothing-to-do";
export * from "./run/off-limits";
export * from "./run/protected-match";
export * from "./run/readdir";
export * from "./run/runner";
export * from "./run/targets";
export * from "./run/temporary";
export type * from "./setup";
export * from "./triggers";
export * from "./stand-down";
export * from "./versions";
