import type { Finding, Warn } from "@monoignore/core";
import { findAdapter } from "../adapters";
import { openInvocation } from "../options";

export async function checkSetup(tool: string, onWarning: Warn): Promise<Finding[]> {
  const loaded = await findAdapter(tool)?.loadSetup?.();
  // Opened without flags such as `--root`, because the hook runs without them too.
  return (await loaded?.setup.check?.(openInvocation({ tool }, { onWarning }))) ?? [];
}
