import type { FoundConfig } from "../config/config-file";
import type { Settings } from "../config/settings";
import { isFile, listDirectory } from "../files";
import { findLeftOut } from "../git/tracked-files";
import { createGlobFilter } from "../globs";
import { ancestors, platform } from "../platform";
import { findWorkspaceOf, isWorkspaceMember } from "../workspace";
import type { InvocationRoot, Subproject, TreeOptions } from "./directory";
import { Lookup } from "./lookup";
import { findWholeFolderRule } from "./set-aside";
import { openTopRepository } from "./top";
import { openTree } from "./tree";

type RootSearch = Omit<TreeOptions, "root">;

export const TOP_AS_ROOT: InvocationRoot = {
  relative: "",
  reason: "it is the top",
  subprojects: [],
};

/** Makes a folder the invocation root, and sets aside every rule that ignores it as a whole. */
export function rootAt(top: string, directory: string, reason: string): InvocationRoot {
  const path = platform.within(top, directory);
  if (!path) return TOP_AS_ROOT;
  const relative = `${path}/`;
  return { relative, reason, subprojects: [{ relative, setsAside: () => true }] };
}

/**
 * Finds the subprojects at and above `cwd`. The innermost one is the invocation root. If there is
 * none, the top is.
 */
export function findInvocationRoot(search: RootSearch, cwd: string): InvocationRoot {
  let root = TOP_AS_ROOT;
  for (const folder of ancestors(cwd, search.top.path).reverse().slice(1)) {
    const reason = describeSubproject(search, folder);
    if (!reason) continue;
    const subproject = createSubproject({ ...search, root }, folder);
    root = {
      relative: subproject.relative,
      reason,
      subprojects: [...root.subprojects, subproject],
    };
  }
  return root;
}

/** Returns a rule that ignores a whole folder, given by its absolute path, in this tree. */
export function findRuleAgainst(options: TreeOptions, folder: string) {
  const relative = platform.relative(options.top.path, folder);
  if (relative === "") return undefined;
  const lookup = new Lookup(openTree({ ...options, selection: undefined }));
  return findWholeFolderRule(lookup.directoryAt(`${relative}/`));
}

/**
 * Fixtures, templates and vendored code bring their own ignore files too. So a rule gives way only
 * if it names the folder, or if the repository itself says that the folder is one of its projects.
 */
function createSubproject(outer: TreeOptions, folder: string): Subproject {
  const { top, settings } = outer;
  const isVouchedFor = () => {
    if (settings.subprojectConfigs.some((config) => lists(config, folder))) return true;
    // A fixture may be a whole workspace, and what an ignored workspace says does not count.
    const workspace = findWorkspaceOf(folder, top.path);
    return workspace !== undefined && !findRuleAgainst(outer, workspace);
  };
  // Workspace files are slow to read, so they are read only if some rule is in the way.
  let isVouched: boolean | undefined;
  return {
    relative: `${platform.relative(top.path, folder)}/`,
    setsAside: (rule, namesFolder) =>
      rule.stack === "tool" && (namesFolder || (isVouched ??= isVouchedFor())),
  };
}

/** If a folder is a subproject, returns the reason. */
function describeSubproject({ top, settings, overlay, warn }: RootSearch, folder: string) {
  const exists = (path: string) => {
    const text = overlay?.(path);
    if (text !== undefined) return text !== null;
    return isFile(path) || !!findLeftOut(openTopRepository(top, settings.gitignore, warn), path);
  };
  const ownFile = settings.toolFiles.findLast((name) => exists(`${folder}/${name}`));
  const reason = ownFile
    ? `it has its own ${ownFile}`
    : settings.subprojects === "workspace" && describeProject(folder, top.path, settings);
  const refuses = (config: FoundConfig) =>
    config.subprojects === "none" || (Array.isArray(config.subprojects) && !lists(config, folder));
  return reason && !settings.subprojectConfigs.some(refuses) ? reason : undefined;
}

function lists({ subprojects, directory }: FoundConfig, folder: string): boolean {
  if (typeof subprojects !== "object") return false;
  return createGlobFilter(subprojects)(platform.relative(directory!, folder) || ".");
}

function describeProject(directory: string, top: string, settings: Settings): string | undefined {
  const project = listDirectory(directory).find(
    (entry) => !entry.isDirectory() && settings.isProjectFile(entry.name),
  );
  if (project) return `it holds ${project.name}`;

  return isWorkspaceMember(directory, top) ? "it is a workspace package" : undefined;
}
