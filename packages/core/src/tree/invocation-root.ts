import { findConfig } from "../config/config-file";
import type { Settings } from "../config/settings";
import type { Warn } from "../errors";
import { isFile, listDirectory } from "../files";
import { findLeftOut } from "../git/tracked-files";
import { createGlobFilter } from "../globs";
import type { Rule } from "../pattern/rule";
import { GLOBSTAR, matchesEveryName } from "../pattern/segment";
import { remaindersOf, type Layer, type Stack } from "../pattern/stack";
import { ancestors, platform } from "../platform";
import { isWorkspaceMember } from "../workspace";
import type { Overlay } from "./ignore-files";
import { openTopRepository, type Top } from "./top";

export interface InvocationRoot {
  /**
   * The folder's path relative to the top, with a final slash, as in "a/b/". It is "" for the top
   * itself.
   */
  readonly relative: string;
  readonly reason: string;
}

/** The inputs for finding the invocation root, which is the subproject that a run belongs to. */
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

/**
 * Finds the nearest subproject at or above `cwd`. If there is none, the invocation root is the top.
 */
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
      : settings.subprojects === "workspace" && describeProject(directory, top.path, settings);
    if (reason && mayBeSubproject({ top, settings, warn, overlay }, directory))
      return rootAt(top.path, directory, reason);
  }
  return TOP_AS_ROOT;
}

/**
 * Whether the `subprojects` setting allows a folder to be a subproject. A list in any configuration
 * above the folder must allow it too. Otherwise a vendored package could make itself a subproject
 * with its own configuration.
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

function describeProject(directory: string, top: string, settings: Settings): string | undefined {
  const project = listDirectory(directory).find(
    (entry) => !entry.isDirectory() && settings.isProjectFile(entry.name),
  );
  if (project) return `it holds ${project.name}`;

  return isWorkspaceMember(directory, top) ? "it is a workspace package" : undefined;
}

/**
 * Returns the rules that exclude everything in the layer's directory, such as `src/**` inside
 * `src`. Such a rule does not count if a later `!` rule re-includes every folder, because that pair
 * is the start of a list of allowed file names.
 */
function findWholeFolderRules(layer: Layer): Rule[] {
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

export function setAsideWholeFolderRules(stack: Stack): Stack {
  return stack.map((layer) => {
    const wholeFolderRules = findWholeFolderRules(layer);
    return wholeFolderRules.length > 0 ? { ...layer, setAside: new Set(wholeFolderRules) } : layer;
  });
}
