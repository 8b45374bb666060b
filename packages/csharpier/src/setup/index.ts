import type { CallFlags, Install, Setup, TypedCall } from "@monoignore/adapter";
import { attempt, baseName, platform } from "@monoignore/core";
import { skipsByItself, USUAL_ENDING } from "../csharpier-profile";
import { parseArguments } from "../runner/csharpier-arguments";
import { createStockFilter } from "../stock-ignore";
import { findPinnedTool } from "../tool-manifest";
import { checkBuilds, planBuilds } from "./builds";
import { review } from "./review-targets";
import { toolAt } from "./survey";

// CSharpier has no config hook. A script gets the wrapper command, and a build gets
// monoignore.targets.
export const setup: Setup = {
  locate,
  readCall,
  review,
  builds: { plan: planBuilds, check: checkBuilds },
  cacheInputs: [".editorconfig", ".csharpierrc*"],
};

function locate(directory: string): Install | string {
  const tool = toolAt(directory);
  if (typeof tool === "string") return tool;
  const wrapper = findPinnedTool("monoignore", directory) && "dotnet monoignore";
  return { directory, version: tool.version, wrapper };
}

function readCall({ args, directory }: TypedCall): CallFlags | undefined {
  // The runner refuses a command line whose targets it cannot tell.
  const given = attempt("MonoignoreError", () => parseArguments(args));
  if (!given || "passOn" in given) {
    // Before version 1.0 there is no subcommand. Such a call is named, since it cannot be wrapped.
    return typeof locate(directory) === "string" && args.length > 0 ? { targets: [] } : undefined;
  }
  const takesGenerated = given.values.get("--include-generated") === "true";
  return {
    targets: given.paths,
    writes: given.subcommand === "format",
    leavesOut: (path) =>
      !USUAL_ENDING.test(path) ||
      /(^|\/)(bin|obj)\//.test(platform.relative(directory, path)) ||
      (!takesGenerated && skipsByItself(baseName(path)) !== undefined),
    ignores: given.values.has("--ignore-path") ? undefined : createStockFilter(),
  };
}
