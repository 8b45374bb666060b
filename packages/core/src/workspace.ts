// This file gives "workspace member" its one meaning: a folder that pnpm, npm, Yarn, Nx or Rush
// takes for one of its packages or projects.

import { isRecord, readData } from "./config/config-file";
import { attempt } from "./errors";
import { isFile, listDirectory, readText } from "./files";
import { loadMinimatch } from "./lazy";
import { ancestors, platform, withSlash } from "./platform";

/** Both methods take a path that is relative to the workspace's folder. */
interface Workspace {
  readonly folder: string;
  hasMember(relative: string): boolean;
  mayHaveMemberBelow(relative: string): boolean;
}

/** Returns the folder of the outermost workspace, at or below `top`, that has this member. */
export function findWorkspaceOf(directory: string, top: string): string | undefined {
  return workspacesAbove(directory, top).findLast((workspace) =>
    workspace.hasMember(platform.relative(workspace.folder, directory)),
  )?.folder;
}

export function isWorkspaceMember(directory: string, top: string): boolean {
  return findWorkspaceOf(directory, top) !== undefined;
}

/** Whether a workspace above this folder has the folder, or one inside it, as a member. */
export function holdsWorkspaceMember(directory: string, top: string): boolean {
  return workspacesAbove(directory, top).some((workspace) => {
    const holds = (relative: string): boolean =>
      workspace.hasMember(relative) ||
      (workspace.mayHaveMemberBelow(relative) &&
        listFolders(withSlash(workspace.folder) + relative).some((name) =>
          holds(`${relative}/${name}`),
        ));
    return holds(platform.relative(workspace.folder, directory));
  });
}

function listFolders(path: string): string[] {
  return (attempt("MonoignoreError", () => listDirectory(path)) ?? [])
    .filter((entry) => entry.isDirectory() && !["node_modules", ".git"].includes(entry.name))
    .map(({ name }) => name);
}

function workspacesAbove(directory: string, top: string): Workspace[] {
  return ancestors(directory, top)
    .slice(1)
    .filter((folder) => !platform.relative(folder, directory).split("/").includes("node_modules"))
    .flatMap((folder) => [readPackageManager, readNx, readRush].map((read) => read(folder)))
    .filter((workspace) => workspace !== undefined);
}

const field = (data: unknown, key: string) => (isRecord(data) ? data[key] : undefined);

function readPackageManager(folder: string): Workspace | undefined {
  const base = withSlash(folder);
  const pnpm = field(readData(`${base}pnpm-workspace.yaml`), "packages");
  const listed = pnpm ?? field(readData(`${base}package.json`), "workspaces");
  // Yarn also takes `{ "workspaces": { "packages": [...] } }`.
  const globs = [field(listed, "packages") ?? listed].flat().filter((it) => typeof it === "string");
  if (globs.length === 0) return undefined;

  // The package managers match a glob against the path of a manifest. That is why `dir/**` takes
  // in `dir` itself, and why `!dir/**` takes it out.
  const compile = (glob: string) =>
    new (loadMinimatch().Minimatch)(`${glob.replace(/^!?(\.?\/)*|\/+$/g, "")}/manifest`, {
      dot: glob.startsWith("!"),
      nocomment: true,
    });
  const wanted = globs.filter((glob) => !glob.startsWith("!")).map(compile);
  const unwanted = globs.filter((glob) => glob.startsWith("!")).map(compile);
  const manifests = pnpm ? ["package.json", "package.json5", "package.yaml"] : ["package.json"];
  return {
    folder,
    hasMember: (relative) =>
      wanted.some((glob) => glob.match(`${relative}/manifest`)) &&
      !unwanted.some((glob) => glob.match(`${relative}/manifest`)) &&
      manifests.some((name) => isFile(`${base}${relative}/${name}`)),
    mayHaveMemberBelow: (relative) => wanted.some((glob) => glob.match(relative, true)),
  };
}

function readNx(folder: string): Workspace | undefined {
  const base = withSlash(folder);
  if (!isFile(`${base}nx.json`)) return undefined;
  const ignore = require("ignore") as typeof import("ignore");
  const skipped = ignore().add(readText(`${base}.nxignore`)?.text ?? "");
  // A folder with an nx.json of its own, such as a worktree, is a separate workspace.
  const isSearched = (relative: string) =>
    !skipped.ignores(`${relative}/project.json`) &&
    ancestors(base + relative, folder).find((it) => isFile(`${it}/nx.json`)) === folder;
  const hasNxKey = (file: string) => attempt("MonoignoreError", () => field(readData(file), "nx"));
  return {
    folder,
    hasMember: (relative) =>
      (isFile(`${base}${relative}/project.json`) ||
        !!hasNxKey(`${base}${relative}/package.json`)) &&
      isSearched(relative),
    mayHaveMemberBelow: isSearched,
  };
}

function readRush(folder: string): Workspace | undefined {
  const text = readText(`${withSlash(folder)}rush.json`)?.text;
  if (text === undefined) return undefined;
  // rush.json is JSON with comments. A broken one is Rush's to report, and lists no project.
  const { parse } = require("json5") as typeof import("json5");
  const members = [attempt("SyntaxError", () => field(parse<unknown>(text), "projects"))]
    .flat()
    .map((project) => platform.resolve(folder, String(field(project, "projectFolder"))))
    .map((member) => platform.relative(folder, member));
  return {
    folder,
    hasMember: (relative) => members.includes(relative),
    mayHaveMemberBelow: (relative) => members.some((member) => member.startsWith(`${relative}/`)),
  };
}
