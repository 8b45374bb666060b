import type { Adapter } from "@monoignore/adapter";
import { baseName, platform, type Explanation } from "@monoignore/core";
import { adapter as csharpier } from "@monoignore/csharpier";
import { adapter as eslint } from "@monoignore/eslint";
import { adapter as prettier } from "@monoignore/prettier";
import { adapter as stylelint } from "@monoignore/stylelint";

export const adapters: readonly Adapter[] = [prettier, eslint, csharpier, stylelint];

export const profiles = adapters.map(({ profile }) => profile);

export const TOOL_NAMES = profiles.map(({ name }) => name).join(", ");

export function findAdapter(tool: string | undefined): Adapter | undefined {
  return adapters.find(({ profile }) => profile.name === tool);
}

/**
 * Adds `skippedByTool` to an explanation if the file is not ignored, but the formatter would skip
 * it anyway.
 */
export function noteSkipByTool(explanation: Explanation): Explanation {
  const { tool, path, ignored } = explanation;
  const name = baseName(platform.toSlashes(path));
  const skippedByTool = ignored ? undefined : findAdapter(tool)?.skipsByItself?.(name);
  return skippedByTool ? { ...explanation, skippedByTool } : explanation;
}
