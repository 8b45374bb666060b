import { findCommand } from "@monoignore/adapter";
import { findFileUp, isFile, platform, withSlash } from "@monoignore/core";
import { findPinnedTool } from "../tool-manifest";

/** How a build starts monoignore, in words that hold in every clone. */
export interface Installation {
  /** A shell will parse this, so it never holds a path of the user's. */
  readonly command: string;
  /** Where to run it. */
  readonly directory: string;
  /** What is left to do, if monoignore is not installed yet. */
  readonly install?: string;
}

const NPM_SCRIPT = "node_modules/monoignore/dist/cli.cjs";
const FROM_NPM = `node ${NPM_SCRIPT}`;
const FROM_MANIFEST = '"$(CSharpier_dotnet_Path)" tool run monoignore';

/** What the user types to start monoignore. */
export function commandToType(cwd: string): string {
  return findPinnedTool("monoignore", cwd) ? "dotnet monoignore" : "monoignore";
}

export function findInstallation(cwd: string, top: string): Installation {
  const tool = findPinnedTool("monoignore", cwd);
  if (tool) {
    const isInTop = platform.within(top, tool.directory) !== undefined;
    return { command: FROM_MANIFEST, directory: isInTop ? tool.directory : top };
  }
  const script = findFileUp(NPM_SCRIPT, top, { last: top }) ?? findFileUp(NPM_SCRIPT, cwd);
  if (!script) return guessInstallation(top);
  return { command: FROM_NPM, directory: platform.resolve(script.slice(0, -NPM_SCRIPT.length)) };
}

function guessInstallation(top: string): Installation {
  const onPath = findCommand("monoignore", top)?.at(-1);
  // `npx` puts its download on PATH for one run only.
  if (onPath && !onPath.includes("/_npx/")) return { command: "monoignore", directory: top };
  return isFile(`${withSlash(top)}package.json`)
    ? { command: FROM_NPM, directory: top, install: "npm install --save-dev monoignore" }
    : { command: FROM_MANIFEST, directory: top, install: "dotnet tool install monoignore" };
}
