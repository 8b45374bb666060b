import { nameOf, platform, type Explanation } from "@monoignore/core";
import { findAdapter } from "./adapters";

/** Adds why the formatter itself leaves a kept file alone, if it does. */
export function noteSkipByTool(explanation: Explanation): Explanation {
  const { tool, path, ignored } = explanation;
  const name = nameOf(platform.toSlashes(path));
  const skippedByTool = ignored ? undefined : findAdapter(tool)?.skipsByItself?.(name);
  return skippedByTool ? { ...explanation, skippedByTool } : explanation;
}
