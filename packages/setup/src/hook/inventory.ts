import { findNodePackage } from "@monoignore/adapter";
import { excludes, hasRawBytes, platform, type Invocation } from "@monoignore/core";
import { isProjectManifest } from "../package-scripts";
import { findFiles, type ProjectFile } from "../project-files";
import type { HookTool } from "./tool";

export interface InventoryFile extends ProjectFile {
  /** Whether the plain tool skips it whatever the config says. */
  readonly isOutOfReach: boolean;
}

/** One walk's worth of what init and doctor need. */
export interface Inventory {
  readonly tool: HookTool;
  readonly invocation: Invocation;
  readonly configs: readonly ProjectFile[];
  readonly manifests: readonly string[];
  /** Without the protected files that the plain tool never reaches. */
  readonly files: readonly InventoryFile[];
  readonly hasOwnIgnoreFile: boolean;
  /** Whether a run from the top disregards the configs below it. */
  readonly topGovernsAll: boolean;
}

export function takeInventory(tool: HookTool, invocation: Invocation): Inventory {
  const plainSkips = createPlainFilter(tool, invocation);
  const configs: ProjectFile[] = [];
  const manifests: string[] = [];
  const files: InventoryFile[] = [];
  let hasOwnIgnoreFile = false;

  for (const file of findFiles(invocation, (folder) => !plainSkips(folder, true))) {
    const { absolute, path, name, type, rule, ignoredFolder } = file;
    if (hasRawBytes(path)) continue;
    hasOwnIgnoreFile ||= invocation.settings.toolFiles.includes(name);
    const isOutOfReach = plainSkips(path, false);
    if (isProjectManifest(file, invocation.top.path)) manifests.push(absolute);
    if ((!ignoredFolder || tool.entersIgnoredFolders) && tool.isConfig(absolute, name))
      configs.push(file);
    if (type === "file" && !(isOutOfReach && excludes(rule))) files.push({ ...file, isOutOfReach });
  }
  const installed = findNodePackage(tool.name, invocation.top.path);
  const topGovernsAll = parseInt(installed?.version ?? "") < tool.nearestConfigSince;
  return { tool, invocation, configs, manifests, files, hasOwnIgnoreFile, topGovernsAll };
}

/** The plain tool is taken to run in the invocation root, and in the top for all outside it. */
function createPlainFilter(tool: HookTool, { top, home }: Invocation) {
  const root = home.tree.options.root.relative;
  const fromTop = tool.createPlainFilter(top.path);
  const fromRoot = tool.createPlainFilter(platform.resolve(top.path, root));
  return (path: string, isDirectory: boolean) =>
    path.startsWith(root)
      ? fromRoot(path.slice(root.length), isDirectory)
      : fromTop(path, isDirectory);
}
