import type { Setup } from "@monoignore/adapter";
import { checkHooks } from "./check-hooks";
import { initHooks } from "./init";
import type { HookTool } from "./tool";

export function createHookSetup(tool: HookTool): Setup {
  return {
    init: (context) => initHooks(tool, context),
    check: (invocation) => checkHooks(tool, invocation),
  };
}
