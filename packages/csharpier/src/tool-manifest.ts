import { attempt, findFileUp, isFile, listDirectory, platform, readData } from "@monoignore/core";

const PLACES = [".config/dotnet-tools.json", "dotnet-tools.json"];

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
  const file = findFileUp(PLACES, cwd, {
    accept: (each) => Boolean(pinIn(each) ?? read(each)?.isRoot),
  });
  const pin = file && pinIn(file);
  if (!pin) return undefined;
  const directory = platform.dirname(
    file.replace("/.config/dotnet-tools.json", "/dotnet-tools.json"),
  );
  return { version: pin[1]?.version ?? "0", directory };
}

/** Finds a .NET tool in the manifest of a subfolder, at most `depth` levels below `folder`. */
export function findPinnedBelow(tool: string, folder: string, depth = 3): PinnedTool | undefined {
  const entries = depth > 0 ? attempt("MonoignoreError", () => listDirectory(folder)) : [];
  for (const entry of entries ?? []) {
    if (!entry.isDirectory() || /^(\.|(node_modules|bin|obj)$)/.test(entry.name)) continue;
    const inner = platform.resolve(folder, entry.name);
    const hasManifest = PLACES.some((place) => isFile(`${inner}/${place}`));
    const found =
      (hasManifest && findPinnedTool(tool, inner)) || findPinnedBelow(tool, inner, depth - 1);
    if (found) return found;
  }
  return undefined;
}
