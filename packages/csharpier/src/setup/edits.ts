import { readFileSync } from "node:fs";
import type { Edit } from "@monoignore/adapter";
import {
  ancestors,
  findFileUp,
  isFile,
  MonoignoreError,
  platform,
  readText,
  withSlash,
} from "@monoignore/core";
import type { Project } from "../msbuild/evaluate";
import { appendToProject, escapeValue, withoutComments } from "../msbuild/xml";
import { ownFile } from "../own-files";
import type { Installation } from "./installation";

const ONCE = "'$(MonoignoreFolder)' == ''";
/** Before 1.0, the package's program had this name. */
const OLD_PROGRAM = "dotnet-csharpier.dll";
const ONCE_IF_NEW = `${ONCE} and !$(CSharpierDllPath.EndsWith('${OLD_PROGRAM}'))`;
const IMPORT = /<Import\s[^>]*\bmonoignore\.targets[^>]*>/;

export const routeFileIn = (top: string) => `${withSlash(top)}monoignore.targets`;
const sharedFileIn = (directory: string) => `${withSlash(directory)}Directory.Build.targets`;

/**
 * Plans monoignore.targets. It is committed, and not imported from the package, so that MSBuild can
 * load the projects of a fresh clone before anything is installed.
 */
export function planRouteFile(top: string, installation: Installation): Edit[] {
  const path = routeFileIn(top);
  const text = readFileSync(ownFile("dotnet/monoignore.targets"), "utf8")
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

/** MSBuild imports only the nearest Directory.Build.targets, which may import the next. */
export function chooseSharedFile(project: Project, top: string): string {
  const files = listSharedFiles(project, top);
  return files.findLast(project.imports) ?? files[0] ?? sharedFileIn(top);
}

/** With `sparesOld`, a project whose package is too old keeps its own target. */
export function importOfRoute(from: string, top: string, sparesOld = false): string {
  const route = platform.relative(platform.dirname(from), routeFileIn(top));
  return `<Import Project="${route}" Condition="${sparesOld ? ONCE_IF_NEW : ONCE}" />`;
}

export function hasImport(path: string, sparesOld = false): boolean {
  const found = IMPORT.exec(withoutComments(readText(path)?.text ?? ""))?.[0];
  return found !== undefined && (!sparesOld || found.includes(OLD_PROGRAM));
}

/** The files whose import reaches this project, and would do so even if its package is too old. */
export function listOpenImports(project: Project, top: string): string[] {
  return listSharedFiles(project, top).filter(
    (file) => project.imports(file) && hasImport(file) && !hasImport(file, true),
  );
}

/** Adds the import, or narrows its condition. Undefined if not every other byte can be kept. */
export function planImport(path: string, top: string, sparesOld: boolean): Edit | undefined {
  const element = importOfRoute(path, top, sparesOld);
  const decoded = readText(path);
  if (!decoded) return { path, content: newSharedFile(element, top) };
  if (decoded.oddity) return undefined;
  // Read again, with its byte-order mark.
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
  // The new file would hide one above the top, which other machines may lack.
  const outer =
    "$([MSBuild]::GetPathOfFileAbove($(MSBuildThisFile), $(MSBuildThisFileDirectory)..))";
  const handOn = findFileUp("Directory.Build.targets", top)
    ? [`<Import Project="${outer}" Condition="'${outer}' != ''" />`]
    : [];
  const children = [...handOn, element].map((line) => `  ${line}\n`);
  return `<Project>\n${children.join("")}</Project>\n`;
}
