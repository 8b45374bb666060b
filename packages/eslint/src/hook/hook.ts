import type { HostedJudge } from "@monoignore/adapter";
import { lstat, platform } from "@monoignore/core";
import { isBlockIgnored, isCodeBlock } from "../code-blocks";
import { globalIgnores } from "../config-entry";
import { hasFixFlag } from "../fix-flag";
import { takeOverNodeModules } from "./node-modules";

/** A global-ignores entry that only ever adds to the user's own. */
export function createConfigEntry(judge: HostedJudge): { name: string; ignores: string[] } {
  // A check must not pass over a link to a kept file. At worst, an unseen fix rewrites that file.
  const access = { writes: hasFixFlag(process.argv) };
  const isIgnored = (path: string) => {
    if (judge.isStoodDown() || isUnnamedInput(path)) return false;
    return isCodeBlock(path) ? isBlockIgnored(judge.open(), path) : judge.isOffLimits(path, access);
  };
  if (!judge.isStoodDown()) takeOverNodeModules(isIgnored);
  return globalIgnores(isIgnored);
}

function isUnnamedInput(path: string): boolean {
  return platform.toSlashes(path).endsWith("/__placeholder__.js") && !lstat(path);
}
