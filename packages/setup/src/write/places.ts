import {
  ancestors,
  ANY_FILE,
  describeRule,
  excludes,
  Invocation,
  lstat,
  platform,
  realPath,
} from "@monoignore/core";
import { isFixture } from "../fixtures";

/**
 * Why init and `doctor --fix` must not write a file, in words that follow "since". Undefined if
 * they may. A link counts as the file that it leads to.
 */
export function findWriteObstacle(file: string, invocation: Invocation): string | undefined {
  const path = realPath(file);
  const top = invocation.top.path;
  if (platform.within(top, path) === undefined) return "it lies above the top";
  if (isInNestedRepository(path, top)) return "it belongs to a submodule or another repository";
  if (isFixture(path, top)) return "it is a fixture or a template";

  // A rule such as `*` matches every name in the folder of the run too, but does not protect it.
  const folder = platform.dirname(path);
  const root = platform.resolve(top, invocation.home.tree.options.root.relative);
  const isOwnFolder = platform.within(folder, root) !== undefined;
  const protection = isOwnFolder ? undefined : invocation.verdict(`${folder}/${ANY_FILE}`, false);
  if (excludes(protection)) return `its folder is protected by ${describeRule(protection)}`;

  // The team's other clones would get the edits that need this file, but not the file.
  const hiding = lstat(path) ? undefined : openAsGit(top).verdict(path, false);
  return excludes(hiding)
    ? `git would not track ${platform.relative(top, path)}, because of ${describeRule(hiding)}`
    : undefined;
}

export function isInNestedRepository(file: string, top: string): boolean {
  const isRepository = (folder: string) =>
    [".git", ".jj", ".hg", ".sl"].some((store) => lstat(`${folder}/${store}`));
  return ancestors(platform.dirname(file), top).slice(0, -1).some(isRepository);
}

const openAsGit = (top: string) =>
  new Invocation({ profiles: [], cwd: top, root: top, gitignore: true });
