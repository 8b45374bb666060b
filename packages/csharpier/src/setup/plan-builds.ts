import { readFileSync } from "node:fs";
import { findCommand, type Edit } from "@monoignore/adapter";
import {
  ancestors,
  findFileUp,
  isFile,
  MonoignoreError,
  platform,
  readText,
  withSlash,
  type Invocation,
} from "@monoignore/core";
import { findWriteObstacle, openText } from "@monoignore/setup";
import { isTooOld } from "../locate";
import { findShippedFile } from "../msbuild/dotnet";
import type { Project } from "../msbuild/projects";
import { appendToProject, escapeValue, withoutComments } from "../msbuild/xml";
import { findPinnedBelow, findPinnedTool } from "../tool-manifest";

export interface RoutePlan {
  readonly edits: readonly Edit[];
  /** The projects whose builds will go through monoignore after these edits. */
  readonly served: readonly Project[];
  /** For each project that init cannot set up, a message with the cause and what to do. */
  readonly obstacles: ReadonlyMap<Project, string>;
}

/**
 * Plans the edits that make each project's build run CSharpier through monoignore. With
 * `assumesInstall`, a monoignore that is not installed yet is assumed to become a .NET tool.
 */
export function planRoutes(
  projects: readonly Project[],
  invocation: Invocation,
  assumesInstall = false,
): RoutePlan {
  const top = invocation.top.path;
  const old = projects.filter(({ version }) => isTooOld(version));
  const current = projects.filter((project) => !old.includes(project));
  const unrouted = current.filter(({ route }) => route !== "monoignore");

  const route = current.length > 0 ? planRoute(invocation, assumesInstall) : [];
  if (typeof route === "string")
    return { edits: [], served: [], obstacles: new Map(unrouted.map((each) => [each, route])) };

  const edits = new Map<string, Edit>();
  const obstacles = new Map<Project, string>();
  for (const project of unrouted) {
    const file = chooseSharedFile(project, top);
    if (edits.has(file) || hasImport(file)) continue;
    // monoignore.targets fails the build of a project whose CSharpier.MsBuild is too old.
    const sparesOld = old.some(({ path }) => platform.within(platform.dirname(file), path));
    const element = importOfRoute(file, top, sparesOld);
    const obstacle = findWriteObstacle(file, invocation);
    const edit = obstacle ? undefined : planImport(file, element, top);
    const reason = obstacle ? `, since ${obstacle}` : "";
    if (edit) edits.set(file, edit);
    else
      obstacles.set(
        project,
        `${platform.relative(top, file)} needs an edit by hand${reason}. Add: ${element}`,
      );
  }

  const served = unrouted.filter((project) => {
    const file = chooseSharedFile(project, top);
    return edits.has(file) || (!isFile(routeFileIn(top)) && hasImport(file));
  });
  return { edits: [...route, ...edits.values()], served, obstacles };
}

/**
 * Plans the creation or update of monoignore.targets. If that is not possible, it returns a message
 * that says why.
 */
function planRoute(invocation: Invocation, assumesInstall: boolean): Edit[] | string {
  const { cwd, top } = invocation;
  const path = routeFileIn(top.path);
  const installation =
    findInstallation(cwd, top.path) ?? (assumesInstall ? asDotnetTool(top.path) : undefined);
  const obstacle = findWriteObstacle(path, invocation);
  if (installation && !obstacle) return planRouteFile(top.path, installation);
  if (isFile(path)) return [];
  return obstacle
    ? `init cannot write monoignore.targets, since ${obstacle}. Change that, and run init again`
    : "A build could not start monoignore, which is not in a tool manifest, in node_modules or on PATH. Install it, and run init again";
}

const ONCE = "'$(MonoignoreFolder)' == ''";
/** Before version 1.0, the program in CSharpier.MsBuild has this name. */
const ONCE_IF_NEW = `${ONCE} and !$(CSharpierDllPath.EndsWith('dotnet-csharpier.dll'))`;
const IMPORT = /<Import\s[^>]*\bmonoignore\.targets[^>]*>/;

export const routeFileIn = (top: string) => `${withSlash(top)}monoignore.targets`;
const sharedFileIn = (directory: string) => `${withSlash(directory)}Directory.Build.targets`;

/**
 * Plans monoignore.targets. It is committed, and not imported from the package, so that MSBuild can
 * load the projects of a fresh clone before anything is installed.
 */
function planRouteFile(top: string, installation: Installation): Edit[] {
  const path = routeFileIn(top);
  const text = readFileSync(findShippedFile("dotnet/monoignore.targets"), "utf8")
    .replace("{command}", () => installation.command)
    .replace("{folder}", () => escapeValue(platform.relative(top, installation.directory)));
  if (!isFile(path)) return [{ path, content: text }];

  const basedOn = readFileSync(path);
  if (String(basedOn).replace(/\s/g, "") === text.replace(/\s/g, "")) return [];
  const content = openText(basedOn)?.finish(text.replaceAll("\r\n", "\n")) ?? text;
  return [{ path, content, basedOn }];
}

export function rejectForeignRouteFile(top: string): void {
  const path = routeFileIn(top);
  if (readText(path)?.text.includes("csharpier-msbuild") === false)
    throw new MonoignoreError(`${path} is not monoignore's. Rename it, and run init again`);
}

/**
 * Chooses the Directory.Build.targets that gets the import: the outermost one that the project
 * already imports. MSBuild itself imports only the nearest, which may import the next.
 */
export function chooseSharedFile(project: Project, top: string): string {
  const files = ancestors(platform.dirname(project.path), top).map(sharedFileIn).filter(isFile);
  return files.findLast(project.imports) ?? files[0] ?? sharedFileIn(top);
}

/**
 * Gives the XML element that imports monoignore.targets. With `sparesOld`, its condition leaves out
 * projects whose CSharpier.MsBuild is too old.
 */
export function importOfRoute(from: string, top: string, sparesOld = false): string {
  const route = platform.relative(platform.dirname(from), routeFileIn(top));
  return `<Import Project="${route}" Condition="${sparesOld ? ONCE_IF_NEW : ONCE}" />`;
}

export const hasImport = (path: string) => IMPORT.test(withoutComments(readText(path)?.text ?? ""));

/** Plans to add an element to a file, if the rest of the file can be kept byte for byte. */
function planImport(path: string, element: string, top: string): Edit | undefined {
  if (!isFile(path)) return { path, content: newSharedFile(element, top) };
  const basedOn = readFileSync(path);
  const source = openText(basedOn);
  const xml = source && appendToProject(source.text, element);
  return source && xml ? { path, content: source.finish(xml), basedOn } : undefined;
}

function newSharedFile(element: string, top: string): string {
  // The new file would hide a Directory.Build.targets above the top, so it imports that one on the
  // machines that have it.
  const outer =
    "$([MSBuild]::GetPathOfFileAbove($(MSBuildThisFile), $(MSBuildThisFileDirectory)..))";
  const handOn = findFileUp("Directory.Build.targets", top)
    ? [`<Import Project="${outer}" Condition="'${outer}' != ''" />`]
    : [];
  const children = [...handOn, element].map((line) => `  ${line}\n`);
  return `<Project>\n${children.join("")}</Project>\n`;
}

/** This says how a build starts monoignore. It is committed, so it must work in every clone. */
interface Installation {
  /**
   * This is the command with which a .NET build starts monoignore. A shell parses it, so it must
   * never hold a path of the user's.
   */
  readonly command: string;
  /** The folder in which a build runs the command. */
  readonly directory: string;
  /** This names what a fresh clone must install before its first build, for init's report. */
  readonly need: string;
}

const NPM_SCRIPT = "node_modules/monoignore/dist/cli.cjs";

/**
 * Returns the command that starts monoignore in this folder, such as `npx monoignore`, for use in
 * advice.
 */
export function commandToType(cwd: string): string {
  if (findPinnedTool("monoignore", cwd)) return "dotnet monoignore";
  return findFileUp(NPM_SCRIPT, cwd) ? "npx monoignore" : "monoignore";
}

const asDotnetTool = (directory: string): Installation => ({
  command: '"$(CSharpier_dotnet_Path)" tool run monoignore',
  directory,
  need: "`dotnet tool restore`",
});

/** Finds how a build can start monoignore: as a .NET tool, from node_modules or on PATH. */
export function findInstallation(cwd: string, top: string): Installation | undefined {
  const tool = findPinnedTool("monoignore", cwd) ?? findPinnedBelow("monoignore", top);
  if (tool)
    return asDotnetTool(platform.within(top, tool.directory) === undefined ? top : tool.directory);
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
  // A copy that `npx` downloaded does not count, because it is on PATH for one run only.
  return found !== undefined && !found.includes("/_npx/");
}
