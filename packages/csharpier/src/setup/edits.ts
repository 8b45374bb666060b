import { spawnSync } from "node:child_process";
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
import { locateCsharpier } from "../locate";
import type { Project } from "../msbuild/evaluate";
import { appendToProject, escapeValue, withoutComments } from "../msbuild/xml";
import { ownFile } from "../own-files";
import type { Installation } from "./installation";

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
  const before = readText(path)?.text;
  if (before === undefined) return [inProjectStyle(path, text)];
  if (!before.includes("csharpier-msbuild"))
    throw new MonoignoreError(`${path} is not monoignore's. Rename it, and run init again`);
  const isSame = before.replace(/\s/g, "") === text.replace(/\s/g, "");
  // Where monoignore is not installed yet, `installation` is only a guess, so the existing file
  // stays.
  return isSame || installation.install ? [] : [inProjectStyle(path, text)];
}

/** MSBuild imports only the nearest Directory.Build.targets, which may import the next. */
export function chooseSharedFile(project: Project, top: string): string {
  const files = ancestors(platform.dirname(project.path), top).map(sharedFileIn).filter(isFile);
  return files.findLast(project.imports) ?? files[0] ?? sharedFileIn(top);
}

export function importOfRoute(from: string, top: string): string {
  const route = platform.relative(platform.dirname(from), routeFileIn(top));
  return `<Import Project="${route}" Condition="'$(MonoignoreFolder)' == ''" />`;
}

export function hasImport(path: string): boolean {
  return /<Import\s[^>]*\bmonoignore\.targets/.test(withoutComments(readText(path)?.text ?? ""));
}

/** Nothing if the import cannot be added with every other byte kept. */
export function planImport(path: string, top: string): Edit[] {
  const decoded = readText(path);
  if (!decoded) return [inProjectStyle(path, newSharedFile(path, top))];
  // Read again, with its byte-order mark.
  const text = appendToProject(readFileSync(path, "utf8"), importOfRoute(path, top));
  return text === undefined || decoded.oddity ? [] : [{ path, content: text }];
}

function newSharedFile(path: string, top: string): string {
  // The new file would hide one above the top, which other machines may lack.
  const outer =
    "$([MSBuild]::GetPathOfFileAbove($(MSBuildThisFile), $(MSBuildThisFileDirectory)..))";
  const handOn = findFileUp("Directory.Build.targets", top)
    ? [`<Import Project="${outer}" Condition="'${outer}' != ''" />`]
    : [];
  const children = [...handOn, importOfRoute(path, top)].map((line) => `  ${line}\n`);
  return `<Project>\n${children.join("")}</Project>\n`;
}

/** CSharpier formats these files too, and its next check should not fail on them. */
function inProjectStyle(path: string, text: string): Edit {
  try {
    const cwd = platform.dirname(path);
    const [file, ...args] = locateCsharpier(cwd).command;
    const { status, stdout } = spawnSync(file, [...args, "format", "--stdin-path", path], {
      cwd,
      input: text,
      encoding: "utf8",
    });
    return { path, content: status === 0 && stdout.startsWith("<Project>") ? stdout : text };
  } catch (error) {
    // Some teams have CSharpier only inside the build.
    if (error instanceof MonoignoreError) return { path, content: text };
    throw error;
  }
}
