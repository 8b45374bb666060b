import { spawnSync } from "node:child_process";
import { findCommand, type Command, type Review, type WrittenFile } from "@monoignore/adapter";
import { excludes, platform, type Invocation } from "@monoignore/core";
import { isTooOld } from "../locate";
import { askMsbuild } from "../msbuild/dotnet";
import type { Project } from "../msbuild/projects";
import { findToolFolder, survey, toolAt } from "./survey";

/**
 * The character that ends each file name and each text sent to `csharpier pipe-files`. That command
 * is used to format planned text because CSharpier 1.0 has no `--stdin-path` flag.
 */
const END = "\x03";
const BYTE_ORDER_MARK = /^\ufeff?/;

/**
 * Formats the .targets files that init plans to write, so that they pass the project's CSharpier
 * check. A file that was unformatted before the edit is left as it is.
 */
export async function review(
  files: readonly WrittenFile[],
  invocation: Invocation,
): Promise<Review[]> {
  const checked = files.filter(
    ({ path }) => path.endsWith(".targets") && !excludes(invocation.verdict(path, false)),
  );
  if (checked.length === 0) return [];

  const cwd = findToolFolder(invocation.cwd);
  for await (const command of listCommands(await survey(invocation), cwd)) {
    const reviews = reviewWith(command, checked, cwd);
    if (reviews) return reviews;
  }
  // Where CSharpier cannot run, there is no passing check that the edit could break.
  return [];
}

/**
 * Yields the ways to run CSharpier: the .NET tool, and then the program inside CSharpier.MsBuild,
 * which is all that some teams have.
 */
async function* listCommands(projects: Project[], cwd: string): AsyncGenerator<Command> {
  const tool = toolAt(cwd);
  if (typeof tool === "object") yield tool.command;
  const project = projects.find(({ isRestored, version }) => isRestored && !isTooOld(version));
  const dotnet = findCommand("dotnet", cwd);
  if (!project || !dotnet) return;
  const dll = await askMsbuild(project.path, "-getProperty:CSharpierDllPath").catch(() => "");
  if (dll.trim()) yield [...dotnet, "exec", platform.resolve(dll.trim())];
}

/** Reviews the files with one CSharpier command. The result is undefined if that does not run. */
function reviewWith([program, ...args]: Command, files: readonly WrittenFile[], cwd: string) {
  const bare = (text: string) => text.replace(BYTE_ORDER_MARK, "");
  const input = files
    .flatMap(({ path, original, text }) => [path, bare(original ?? text), path, bare(text)])
    .map((part) => part + END)
    .join("");
  const result = spawnSync(program, [...args, "pipe-files"], { cwd, input, encoding: "utf8" });
  const answers = (result.stdout ?? "").split(END).map(bare);
  if (answers.length <= files.length * 2) return undefined;

  return files.flatMap(({ path, original, text }, index): Review[] => {
    const [before, after] = answers.slice(index * 2);
    if (original !== undefined && before !== bare(original)) return [];
    if (!after?.trimStart().startsWith("<"))
      return [{ path, text, problems: ["did not format it"] }];
    return [{ path, text: BYTE_ORDER_MARK.exec(text)![0] + after, problems: [] }];
  });
}
