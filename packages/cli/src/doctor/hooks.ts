import type { Finding, Warn } from "@monoignore/core";
import { findAdapter } from "../adapters";
import { openInvocation } from "../options";

export async function examineHooks(tool: string, onWarning: Warn): Promise<Finding[]> {
  const loaded = await findAdapter(tool)?.loadSetup?.();
  // Without the command's flags, which a hook never learns.
  return (await loaded?.setup.examine?.(openInvocation({ tool }, { onWarning }))) ?? [];
}
