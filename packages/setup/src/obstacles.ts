import { canImport, type Manifest } from "@monoignore/adapter";
import { excludes, isFile, isRecord, lstat, platform, type Invocation } from "@monoignore/core";
import { dependenciesOf, findOwner } from "./manifest";
import { isScript } from "./script/open";
import { isWorkspaceProject } from "./workspaces";
import { findWriteObstacle } from "./write/places";

/** Packages in such folders are made to be copied out, even if the workspace lists them. */
const EXAMPLE_FOLDER = /(^|\/)(examples?|starters?|samples?|demos?)\//i;

/** Why a config must not be given an import of monoignore, and what would change that. */
export function findObstacle(config: string, invocation: Invocation): string | undefined {
  const top = invocation.top.path;
  const source = platform.within(top, config);
  if (source === undefined) return "it lies above the top. Give the top a config of its own";
  const obstacle = findWriteObstacle(config, invocation);
  if (obstacle && lstat(config)) return obstacle;
  // Many projects ignore their manifests only because the package manager formats them.
  if (!/(^|\/)package\.(json|yaml)$/.test(source) && excludes(invocation.verdict(config, false)))
    return "it is ignored. Add the hook yourself, or stop ignoring it";

  const owner = findOwner(config, top);
  const manifest = owner ? platform.relative(top, owner.path) : "package.json";
  const need = `Add monoignore to the devDependencies of ${manifest}, install, and run init again`;
  if (owner && isStandalone(owner, top)) return `its package stands alone. ${need}`;
  if (owner && isPublished(config, owner))
    return `its package publishes it. Add monoignore to the dependencies of ${manifest}, or add the hook yourself`;
  if (canImport("monoignore", platform.dirname(config))) return undefined;
  return owner || isFile(`${top}/package.json`)
    ? `its package cannot import monoignore. ${need}`
    : "it is in no package that could import monoignore. Use the runner";
}

/** The import would reach people who lack monoignore. */
function isPublished(config: string, { directory, data }: Manifest): boolean {
  const { main, exports, dependencies } = data;
  const path = platform.relative(directory, config);
  const entries = JSON.stringify([main, exports]).replaceAll('"./', '"');
  const bringsHook = isRecord(dependencies) && "monoignore" in dependencies;
  return isScript(config) && !data.private && !bringsHook && entries.includes(JSON.stringify(path));
}

/** Such a package finds the top's monoignore only while it lies in this repository. */
function isStandalone(owner: Manifest, top: string): boolean {
  const dependencies = dependenciesOf(owner);
  if (owner.directory === top || dependencies.includes("monoignore")) return false;
  if (EXAMPLE_FOLDER.test(platform.relative(top, owner.path))) return true;
  return dependencies.length > 0 && !isWorkspaceProject(owner.directory, top);
}
