import type { RunnerHost } from "@monoignore/adapter";
import { attempt, platform, readText, realPath } from "@monoignore/core";
import { parseXml } from "../msbuild/xml";
import { capture, type CsharpierSession } from "./csharpier-process";

/**
 * A `.csproj` file in a folder that has files to format. It counts even if it is ignored itself,
 * because its build formats those files.
 */
export interface Project {
  readonly path: string;
  readonly isKept: boolean;
}

/**
 * Whether CSharpier's version check could complain about a project file, because the file mentions
 * CSharpier.MsBuild or is malformed. Other projects are not checked, since the check costs a second
 * start of .NET.
 */
export function mayFailVersionCheck({ path }: Project): boolean {
  const text = attempt("MonoignoreError", () => readText(path)?.text) ?? "";
  return text.includes("CSharpier.MsBuild") || !parseXml(text);
}

/**
 * Runs CSharpier's version check on the projects, and prints its warnings and errors. Resolves to
 * false if a version mismatch must stop the run. The messages come from this upstream code:
 * https://github.com/belav/csharpier/blob/1.3.0/Src/CSharpier.Cli/HasMismatchedCliAndMsBuildVersions.cs
 */
export async function runVersionCheck(
  run: CsharpierSession,
  projects: readonly Project[],
  values: ReadonlyMap<string, string>,
  host: RunnerHost,
): Promise<boolean> {
  const absolute = (path: string) => platform.resolve(realPath(host.cwd), path);
  const isAbout = (path: string) => (line: string) =>
    platform.toSlashes(line).includes(`The csproj at ${absolute(path)} `);
  const remarks: string[] = [];

  // CSharpier also checks projects in ignored subfolders, and stops at the first mismatch. If that
  // mismatch is not in `projects`, CSharpier is run again on the folders that it had not reached.
  let folders = [...new Set(projects.map(({ path }) => absolute(platform.dirname(path))))];
  while (folders.length > 0) {
    const { options, stdout, stderr } = capture();
    await run.call({ start: ["check"], rules: ["*"], paths: folders, flags: [] }, options);
    const lines = `${stdout()}${stderr()}`.match(/^(Warning|Error) The csproj at .*\r?\n/gm) ?? [];
    remarks.push(...lines);
    const mismatch = platform.toSlashes(lines.find((line) => line.startsWith("Error")) ?? "");
    const reached = folders.findIndex((folder) => mismatch.includes(` at ${folder}/`));
    const isSettled = reached < 0 || projects.some(({ path }) => isAbout(path)(mismatch));
    folders = isSettled ? [] : folders.slice(reached + 1);
  }

  const level = values.get("--log-level")?.toLowerCase() ?? "";
  const isBare = values.get("--log-format")?.toLowerCase() === "msbuild";
  const asLogged = (line: string) => (isBare ? line.replace(/^\w+ /, "") : line);
  for (const { path, isKept } of projects) {
    const line = remarks.find(isAbout(path)) ?? "";
    if (line.startsWith("Error")) {
      if (!/^(critical|none)$/.test(level)) host.printError(asLogged(line));
      return false;
    }
    if (line && isKept && !/^(error|critical|none)$/.test(level)) host.print(asLogged(line));
  }
  return true;
}
