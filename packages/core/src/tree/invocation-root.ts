import { findConfig, readData } from "../config/config-file";
import type { Settings } from "../config/settings";
import type { Warn } from "../errors";
import { isFile, listDirectory } from "../files";
import { findLeftOut } from "../git/sparse";
import { createGlobFilter } from "../globs";
import type { Rule } from "../pattern/rule";
import { GLOBSTAR, matchesEveryName } from "../pattern/segment";
import { remaindersOf, type Layer, type Stack } from "../pattern/stack";
import { ancestors, platform, withSlash } from "../platform";
import type { Overlay } from "./ignore-files";
import { openTopRepository } from "./repositories";
import type { Top } from "./top";

export interface InvocationRoot {
  /** From the top: "" or "a/b/". */
  readonly relative: string;
  readonly reason: string;
}

/** What is known of a tree before its invocation root is. */
export interface RootSearch {
  readonly top: Top;
  readonly settings: Settings;
  readonly warn: Warn;
  readonly overlay?: Overlay;
}

export const TOP_AS_ROOT: InvocationRoot = { relative: "", reason: "it is the top" };

export function rootAt(top: string, directory: string, reason: string): InvocationRoot {
  const relative = platform.within(top, directory);
  return relative ? { relative: `${relative}/`, reason } : TOP_AS_ROOT;
}

/** The nearest subproject at or above `cwd`, else the top. */
export function findInvocationRoot(
  { top, settings, overlay, warn }: RootSearch,
  cwd: string,
): InvocationRoot {
  if (settings.subprojects === "none") return TOP_AS_ROOT;
  const exists = (path: string) => {
    const text = overlay?.(path);
    if (text !== undefined) return text !== null;
    return isFile(path) || !!findLeftOut(openTopRepository(top, settings.gitignore, warn), path);
  };

  for (const directory of ancestors(cwd, top.path).slice(0, -1)) {
    const ownFile = settings.toolFiles.findLast((name) => exists(`${directory}/${name}`));
    const reason = ownFile
      ? `it has its own ${ownFile}`
      : settings.subprojects === "workspace" && describeProject(directory, top.path);
    if (reason && mayBeSubproject({ top, settings, warn, overlay }, directory))
      return rootAt(top.path, directory, reason);
  }
  return TOP_AS_ROOT;
}

/**
 * Whether the `subprojects` setting lets a folder be an invocation root. A list binds everything
 * below its configuration, or a vendored package could unlock itself with one of its own.
 */
function mayBeSubproject({ top, settings, warn, overlay }: RootSearch, folder: string): boolean {
  if (settings.subprojects === "none") return false;
  for (let { config } = settings; config.directory !== undefined;) {
    const { directory, subprojects } = config;
    const relative = platform.relative(directory, folder) || ".";
    if (typeof subprojects === "object" && !createGlobFilter(subprojects)(relative)) return false;
    config =
      directory === top.path
        ? {}
        : findConfig(platform.dirname(directory), top.path, warn, overlay);
  }
  return true;
}

function describeProject(directory: string, top: string): string | undefined {
  const project = listDirectory(directory).find(
    (entry) => !entry.isDirectory() && entry.name.endsWith(".csproj"),
  );
  if (project) return `it holds ${project.name}`;

  return isWorkspacePackage(directory, top) ? "it is a workspace package" : undefined;
}

/** Whether a pnpm, npm or Yarn workspace at or below `top` lists this folder. */
export function isWorkspacePackage(directory: string, top: string): boolean {
  if (directory === top || !isFile(`${directory}/package.json`)) return false;
  return ancestors(platform.dirname(directory), top).some((workspace) => {
    const relative = platform.relative(workspace, directory);
    return (
      !relative.split("/").includes("node_modules") &&
      createGlobFilter(workspaceGlobs(workspace))(relative)
    );
  });
}

function workspaceGlobs(directory: string): string[] {
  const field = (data: unknown, key: string) =>
    (data as Record<string, unknown> | null | undefined)?.[key];
  const pnpm = field(readData(`${withSlash(directory)}pnpm-workspace.yaml`), "packages");
  const npm = field(readData(`${withSlash(directory)}package.json`), "workspaces");
  // Yarn also takes `{ "workspaces": { "packages": [...] } }`.
  return [pnpm, npm, field(npm, "packages")].flat().filter((glob) => typeof glob === "string");
}

/**
 * The exclusions that match every name in the layer's directory, such as `src/**`. One is left out
 * if a later `!` re-includes every folder: that pair starts an allow-list by file name.
 */
function blanketRules(layer: Layer): Rule[] {
  const sweeping = remaindersOf(layer)
    .filter(({ segments }) => {
      const named = segments.filter((segment) => segment !== GLOBSTAR);
      return named.length === 1 && matchesEveryName(named[0]!);
    })
    .map(({ rule }) => rule);
  const allowListLine = sweeping.findLast((rule) => rule.negated)?.line ?? 0;
  return sweeping.filter(
    (rule) => !rule.negated && !rule.directoryOnly && rule.line > allowListLine,
  );
}

export function setBlanketsAside(stack: Stack): Stack {
  return stack.map((layer) => {
    const blankets = blanketRules(layer);
    return blankets.length > 0 ? { ...layer, setAside: new Set(blankets) } : layer;
  });
}
