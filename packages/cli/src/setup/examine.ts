import type { Finding } from "@monoignore/core";
import type { CommonFlags } from "../options";
import { findHiddenHooks } from "../tool-configs/hidden-hooks";

export function examineHooks(tool: string, flags: CommonFlags, top: string): Promise<Finding[]> {
  const isHookable = tool === "prettier" || tool === "eslint";
  return Promise.resolve(isHookable ? findHiddenHooks(tool, flags, top) : []);
}
