import type { HostedJudge } from "@monoignore/adapter";
import { lstat, platform } from "@monoignore/core";
import { isBlockIgnored, isCodeBlock } from "../code-blocks";
import { globalIgnores } from "../config-entry";
import { takeOverNodeModules } from "./node-modules";

/** A global-ignores entry that only ever adds to the user's own. */
export function createConfigEntry(judge: HostedJudge): { name: string; ignores: string[] } {
  const isIgnored = (path: string) => {
    if (judge.isStoodDown() || isUnnamedInput(path)) return false;
    return isCodeBlock(path) ? isBlockIgnored(judge.open(), path) : judge.isOffLimits(path);
  };
  if (!judge.isStoodDown()) takeOverNodeModules(isIgnored);
  return globalIgnores(isIgnored);
}

function isUnnamedInput(path: string): boolean {
  return platform.toSlashes(path).endsWith("/__placeholder__.js") && !lstat(path);
}
