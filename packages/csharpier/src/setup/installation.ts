import { findCommand } from "@monoignore/adapter";
import { findFileUp, platform } from "@monoignore/core";
import { findPinnedTool } from "../tool-manifest";

/** How a build starts monoignore, in words that hold in every clone. */
export interface Installation {
  /** A shell will parse this, so it never holds a path of the user's. */
  readonly command: string;
  /** Where to run it. */
  readonly directory: string;
  /** What a fresh clone needs before its first build. */
  readonly need: string;
}

const NPM_SCRIPT = "node_modules/monoignore/dist/cli.cjs";

/** What the user types to start monoignore. */
export function commandToType(cwd: string): string {
  if (findPinnedTool("monoignore", cwd)) return "dotnet monoignore";
  return findFileUp(NPM_SCRIPT, cwd) ? "npx monoignore" : "monoignore";
}

/** Whether a script in this folder's package.json can start `monoignore`. */
export function isOnScriptPath(directory: string): boolean {
  return findFileUp(NPM_SCRIPT, directory) !== undefined || isOnPath(directory);
}

/** Undefined if a build could not start monoignore. */
export function findInstallation(cwd: string, top: string): Installation | undefined {
  const tool = findPinnedTool("monoignore", cwd);
  if (tool) {
    return {
      command: '"$(CSharpier_dotnet_Path)" tool run monoignore',
      directory: platform.within(top, tool.directory) === undefined ? top : tool.directory,
      need: "`dotnet tool restore`",
    };
  }
  const script = findFileUp(NPM_SCRIPT, top, { last: top }) ?? findFileUp(NPM_SCRIPT, cwd);
  if (script) {
    const directory = platform.resolve(script.slice(0, -NPM_SCRIPT.length));
    return { command: `node ${NPM_SCRIPT}`, directory, need: "the npm packages" };
  }
  return isOnPath(top)
    ? { command: "monoignore", directory: top, need: "monoignore on PATH" }
    : undefined;
}

function isOnPath(cwd: string): boolean {
  const found = findCommand("monoignore", cwd)?.at(-1);
  // `npx` puts its download on PATH for one run only.
  return found !== undefined && !found.includes("/_npx/");
}
