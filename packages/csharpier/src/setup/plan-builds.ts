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
import { findWriteObstacle } from "@monoignore/setup";
import { isTooOld } from "../locate";
import { findShippedFile } from "../msbuild/dotnet";
import type { Project } from "../msbuild/projects";
import { appendToProject, escapeValue, withoutComments } from "../msbuild/xml";
import { findPinnedTool } from "../tool-manifest";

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
  const wire = (project: Project, file: string) => {
    const sparesOld = old.some(({ path }) => platform.within(platform.dirname(file), path));
    if (edits.has(file) || hasImport(file, sparesOld)) return;
    const edit = planSharedFile(file, sparesOld, invocation);
    if (typeof edit === "string") obstacles.set(project, edit);
    else edits.set(file, edit);
  };
  for (const project of unrouted) wire(project, chooseSharedFile(project, top));
  // monoignore.targets fails the build of a project whose CSharpier.MsBuild is too old, so existing
  // imports are narrowed to leave such projects out.
  for (const project of old) for (const file of listOpenImports(project, top)) wire(project, file);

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

/** Plans the import in a Directory.Build.targets. A string tells the user what to add by hand. */
function planSharedFile(file: string, sparesOld: boolean, invocation: Invocation): Edit | string {
  const top = invocation.top.path;
  const obstacle = findWriteObstacle(file, invocation);
  const edit = obstacle ? undefined : planImport(file, top, sparesOld);
  if (edit) return edit;
  const reason = obstacle ? `, since ${obstacle}` : "";
  const action = hasImport(file) ? "Change its import to" : "Add";
  return `${platform.relative(top, file)} needs an edit by hand${reason}. ${action}: ${importOfRoute(file, top, sparesOld)}`;
}

const ONCE = "'$(MonoignoreFolder)' == ''";
/**
 * The name of the program in CSharpier.MsBuild before 1.0, by which a build can tell an old
 * package.
 */
const OLD_PROGRAM = "dotnet-csharpier.dll";
const ONCE_IF_NEW = `${ONCE} and !$(CSharpierDllPath.EndsWith('${OLD_PROGRAM}'))`;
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
  if (!readText(path)) return [{ path, content: text }];

  const basedOn = readFileSync(path);
  const before = basedOn.toString();
  if (before.replace(/\s/g, "") === text.replace(/\s/g, "")) return [];
  const mark = before.startsWith("\ufeff") ? "\ufeff" : "";
  const content = mark + text.replace(/\r?\n/g, before.includes("\r\n") ? "\r\n" : "\n");
  return [{ path, content, basedOn }];
}

export function rejectForeignRouteFile(top: string): void {
  const path = routeFileIn(top);
  if (readText(path)?.text.includes("csharpier-msbuild") === false)
    throw new MonoignoreError(`${path} is not monoignore's. Rename it, and run init again`);
}

/** The Directory.Build.targets files that a project may import, nearest first. */
function listSharedFiles(project: Project, top: string): string[] {
  return ancestors(platform.dirname(project.path), top).map(sharedFileIn).filter(isFile);
}

/**
 * Chooses the Directory.Build.targets that gets the import: the outermost one that the project
 * already imports. MSBuild itself imports only the nearest, which may import the next.
 */
export function chooseSharedFile(project: Project, top: string): string {
  const files = listSharedFiles(project, top);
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

export function hasImport(path: string, sparesOld = false): boolean {
  const found = IMPORT.exec(withoutComments(readText(path)?.text ?? ""))?.[0];
  return found !== undefined && (!sparesOld || found.includes(OLD_PROGRAM));
}

/**
 * Lists the Directory.Build.targets files that import monoignore.targets into this project without
 * checking that its CSharpier.MsBuild is new enough.
 */
export function listOpenImports(project: Project, top: string): string[] {
  return listSharedFiles(project, top).filter(
    (file) => project.imports(file) && hasImport(file) && !hasImport(file, true),
  );
}

/**
 * Plans to add the import of monoignore.targets to a file, or to narrow its condition. Returns
 * undefined if the rest of the file cannot be kept byte for byte.
 */
function planImport(path: string, top: string, sparesOld: boolean): Edit | undefined {
  const element = importOfRoute(path, top, sparesOld);
  const decoded = readText(path);
  if (!decoded) return { path, content: newSharedFile(element, top) };
  if (decoded.isUtf16) return undefined;
  // The file is read again as bytes, since `readText` drops a byte-order mark.
  const basedOn = readFileSync(path);
  const xml = basedOn.toString();
  if (!Buffer.from(xml).equals(basedOn)) return undefined;
  const content = hasImport(path) ? narrowImport(xml) : appendToProject(xml, element);
  return content === undefined ? undefined : { path, content, basedOn };
}

function narrowImport(xml: string): string | undefined {
  const { 0: element, index } = IMPORT.exec(withoutComments(xml))!;
  if (!element.includes(`"${ONCE}"`)) return undefined;
  return xml.slice(0, index) + xml.slice(index).replace(ONCE, () => ONCE_IF_NEW);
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

/** Whether a script in this folder's package.json can start `monoignore`. */
export function isOnScriptPath(directory: string): boolean {
  return findFileUp(NPM_SCRIPT, directory) !== undefined || isOnPath(directory);
}

const asDotnetTool = (directory: string): Installation => ({
  command: '"$(CSharpier_dotnet_Path)" tool run monoignore',
  directory,
  need: "`dotnet tool restore`",
});

/** Finds how a build can start monoignore: as a .NET tool, from node_modules or on PATH. */
export function findInstallation(cwd: string, top: string): Installation | undefined {
  const tool = findPinnedTool("monoignore", cwd);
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
