import { ancestors, platform } from "@monoignore/core";
import { isWorkspaceProject } from "./workspaces";

/** Matches a path through a folder whose name says that it holds test data or templates. */
export const FIXTURE_FOLDER = /(^|\/)([^/]*fixtures?_*|_*(templates?|test[-_]?data)_*)\//i;

/** These usually hold such data too, but may also be or hold a package of the workspace. */
const LIKELY_FIXTURE_FOLDER =
  /(^|\/)(_*(tests?|specs?|e2e)_*\/[^/]+|(fixtures?|templates?)[-_.][^/]+)\//i;

/** Whether a file is data for a test or a template. It may be broken or lack the hook on purpose. */
export function isFixture(file: string, top: string): boolean {
  const path = platform.within(top, file) ?? "";
  if (FIXTURE_FOLDER.test(path)) return true;
  if (!LIKELY_FIXTURE_FOLDER.test(path)) return false;
  const project = ancestors(platform.dirname(file), top).find((folder) =>
    isWorkspaceProject(folder, top),
  );
  return LIKELY_FIXTURE_FOLDER.test(platform.relative(project ?? top, file));
}
