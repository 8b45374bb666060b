import type { RunnerHost } from "@monoignore/adapter";
import { platform, readText, realPath } from "@monoignore/core";
import { capture } from "../capture";
import type { Run } from "./csharpier-process";

/** A project file beside or above kept files. A protected one counts, as its build formats them. */
export interface Project {
  readonly path: string;
  readonly isKept: boolean;
  /** Whether CSharpier gets a folder that holds the project, and so finds the project by itself. */
  readonly isInPassedFolder: boolean;
  /**
   * Whether the folder that the user named was split into smaller arguments to spare protected
   * files.
   */
  readonly isInSplitTarget: boolean;
}

/**
 * CSharpier refuses to run if a project pins another version of CSharpier.MsBuild, but looks only
 * in folder arguments. These are the projects to ask it about first; none if the run itself will do.
 */
export function pickProjects(plan: { projects: readonly Project[] }, takesPathsInTurn: boolean) {
  const isMissed = (project: Project) =>
    !project.isInPassedFolder || (takesPathsInTurn && project.isInSplitTarget);
  const { projects } = plan;
  return projects.some((project) => isMissed(project) && mayFailVersionCheck(project))
    ? projects.filter(mayFailVersionCheck)
    : [];
}

/**
 * Whether CSharpier could have something to say about this project file: it names
 * CSharpier.MsBuild, or is malformed. Asking costs a second start of .NET, so other projects are
 * not asked about.
 */
function mayFailVersionCheck({ path }: Project): boolean {
  try {
    const text = readText(path)?.text ?? "";
    return text.includes("CSharpier.MsBuild") || !looksWellFormed(text);
  } catch {
    return true;
  }
}

function looksWellFormed(xml: string): boolean {
  const text = xml
    .replace(/<!--.*?-->|<!\[CDATA\[.*?\]\]>|^<\?xml.*?\?>|&(\w+|#\w+);/gs, "")
    .trim();
  const open: string[] = [];
  let isBalanced = text.startsWith("<") && text.endsWith(">");
  const tag = /<(\/?)([\w:.-]+)(?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*(\/?)>/g;
  for (const [, closes, name, isEmpty] of text.matchAll(tag)) {
    if (closes) isBalanced &&= open.pop() === name;
    else if (!isEmpty) open.push(name!);
  }
  return (
    isBalanced && open.length === 0 && !text.includes("&") && !text.replace(tag, "").includes("<")
  );
}

/** Prints CSharpier's remarks on the projects. False if it refuses to run. */
export async function runVersionCheck(
  run: Run,
  projects: readonly Project[],
  values: ReadonlyMap<string, string>,
  host: RunnerHost,
): Promise<boolean> {
  const absolute = (path: string) => platform.resolve(realPath(host.cwd), path);
  const isAbout = (path: string) => (line: string) =>
    platform.toSlashes(line).includes(`The csproj at ${absolute(path)} `);
  const remarks: string[] = [];

  // CSharpier also checks projects in ignored subfolders, and stops at the first mismatch. If that
  // is not one of ours, it is asked again about the folders that it had not reached.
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
