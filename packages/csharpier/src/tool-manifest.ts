import { findFileUp, platform, readData } from "@monoignore/core";

interface ToolManifest {
  isRoot?: boolean;
  tools?: Record<string, { version?: string } | undefined>;
}

export interface PinnedTool {
  readonly version: string;
  /**
   * The folder that the tool manifest belongs to. `dotnet` finds the tool when it runs in this
   * folder or below.
   */
  readonly directory: string;
}

/**
 * Finds the version of a .NET tool in the nearest tool manifest that lists it. Like `dotnet`, it
 * searches upwards and stops at a manifest marked `isRoot`.
 */
export function findPinnedTool(tool: string, cwd: string): PinnedTool | undefined {
  const read = (file: string) => readData(file) as ToolManifest | null;
  const pinIn = (file: string) =>
    Object.entries(read(file)?.tools ?? {}).find(([name]) => name.toLowerCase() === tool);
  const file = findFileUp([".config/dotnet-tools.json", "dotnet-tools.json"], cwd, {
    accept: (each) => Boolean(pinIn(each) ?? read(each)?.isRoot),
  });
  const pin = file && pinIn(file);
  if (!pin) return undefined;
  const directory = platform.dirname(
    file.replace("/.config/dotnet-tools.json", "/dotnet-tools.json"),
  );
  return { version: pin[1]?.version ?? "0", directory };
}
