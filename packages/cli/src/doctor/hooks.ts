import type { Finding, Warn } from "@monoignore/core";
import { findAdapter } from "../adapters";
import { openInvocation } from "../options";

export async function checkSetup(tool: string, onWarning: Warn): Promise<Finding[]> {
  const loaded = await findAdapter(tool)?.loadSetup?.();
  // Without the command's flags, which a hook never learns.
  return (await loaded?.setup.check?.(openInvocation({ tool }, { onWarning }))) ?? [];
}
