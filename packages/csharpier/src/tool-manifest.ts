import { ancestors, isFile, readData, withSlash } from "@monoignore/core";

interface ToolManifest {
  isRoot?: boolean;
  tools?: Record<string, { version?: string } | undefined>;
}

export interface PinnedTool {
  readonly version: string;
  /** From here and below, `dotnet` finds the tool. */
  readonly directory: string;
}

/** Searches the manifests as `dotnet` does: upwards, until one says that it is the root. */
export function findPinnedTool(tool: string, cwd: string): PinnedTool | undefined {
  for (const directory of ancestors(cwd)) {
    for (const place of [".config/dotnet-tools.json", "dotnet-tools.json"]) {
      const file = withSlash(directory) + place;
      const manifest = isFile(file) ? (readData(file) as ToolManifest | null) : undefined;
      const pinned = Object.entries(manifest?.tools ?? {}).find(
        ([name]) => name.toLowerCase() === tool,
      );
      if (pinned) return { version: pinned[1]?.version ?? "0", directory };
      if (manifest?.isRoot) return undefined;
    }
  }
  return undefined;
}
