import type { HostedJudge } from "@monoignore/adapter";
import { lstat, platform } from "@monoignore/core";
import { isBlockIgnored, isCodeBlock } from "../code-blocks";
import { globalIgnores } from "../config-entry";
import { hasFixFlag } from "../fix-flag";
import { takeOverNodeModules } from "../config-hook";

/** A global-ignores entry that only ever adds to the user's own. */
export function createConfigEntry(judge: HostedJudge): { name: string; ignores: string[] } {
  // The runner needs no hook, and an ESLint that rejects a function here would stop it.
  if (judge.isStoodDown()) return { name: "monoignore", ignores: [] };

  // A hook can only guess from the arguments whether ESLint will write. It assumes not, so that a
  // check still reads a link to a kept file. If the guess is wrong, only that kept file is
  // rewritten.
  const access = { writes: hasFixFlag(process.argv) };
  const isIgnored = (path: string) => {
    if (isUnnamedInput(path)) return false;
    return isCodeBlock(path) ? isBlockIgnored(judge.open(), path) : judge.isOffLimits(path, access);
  };
  takeOverNodeModules(isIgnored);
  return globalIgnores(isIgnored);
}

function isUnnamedInput(path: string): boolean {
  return platform.toSlashes(path).endsWith("/__placeholder__.js") && !lstat(path);
}
