import type { Readable } from "node:stream";
import { isatty } from "node:tty";
import { stripVTControlCharacters, styleText } from "node:util";
import {
  isOlder,
  reportNothingToDo,
  type ChildOptions,
  type RunnerHost,
} from "@monoignore/adapter";
import {
  ancestors,
  attempt,
  groupBy,
  isDirectory,
  listDirectory,
  platform,
} from "@monoignore/core";
import { CONFIG_FILE } from "../csharpier-profile";
import { isNewerThanKnown, takesIgnorePath, type Csharpier } from "../locate";
import { choosePaths, SKIPPED_FOLDERS } from "./choose-paths";
import type { Arguments } from "./csharpier-arguments";
import { withRun } from "./csharpier-process";
import { readUserIgnoreFile } from "./user-ignore";
import { mayFailVersionCheck, runVersionCheck } from "./version-check";

/**
 * Runs `csharpier format` or `csharpier check` on the kept files among the given files and folders.
 */
export async function runOnPaths(csharpier: Csharpier, parsed: Arguments, host: RunnerHost) {
  const { version } = csharpier;
  const { start, flags, values } = parsed;
  const isOn = (name: string) => values.get(name) === "true";
  const writes = parsed.subcommand !== "check" && !isOn("--skip-write") && !isOn("--write-stdout");
  const takesPathsInTurn = isOlder(version, "1.4");

  const invocation = host.open();
  const chosen = choosePaths(invocation, parsed.paths, {
    writes,
    isListed: readUserIgnoreFile(invocation, values.get("--ignore-path")),
    mayPassFolders: takesIgnorePath(version) && !isNewerThanKnown(version),
    takesPathsInTurn,
  });
  if (!chosen.hasTarget) {
    reportNothingToDo({ host, invocation, access: { writes } }, chosen.dropped);
    return 0;
  }

  // CSharpier refuses to run if a project uses another version of CSharpier.MsBuild than its own.
  // It checks only inside folder arguments, so a folder that is passed in parts needs its own check.
  const checksProjects = chosen.isSplit && takesIgnorePath(version) && !isOn("--no-msbuild-check");
  const projects = checksProjects ? chosen.projects.filter(mayFailVersionCheck) : [];
  return withRun(csharpier, async (run) => {
    if (!(await runVersionCheck(run, projects, values, host))) return 1;
    const isChecked = projects.length > 0 && !values.has("--no-msbuild-check");
    // If no file is left, an empty folder is passed. Without any path, CSharpier would wait for
    // standard input.
    const all = chosen.paths.length > 0 ? chosen.paths : [run.makeTemporary("empty")];
    const mustSplit = !takesPathsInTurn && meetsUnlistableFolder(invocation.cwd);
    const folderOf = (path: string) => (isDirectory(path) ? path : platform.dirname(path));
    let status = 0;
    for (const paths of mustSplit ? groupBy(all, folderOf).values() : [all]) {
      const call = {
        start,
        rules: [...SKIPPED_FOLDERS.map((name) => `${name}/`), ".git"],
        paths,
        flags: isChecked ? ["--no-msbuild-check", "true", ...flags] : flags,
      };
      const relay =
        chosen.unnamed.length > 0 && relayOutput(chosen.unnamed, host, !isOn("--write-stdout"));
      status = Math.max(status, await run.call(call, relay || {}));
      if (status > 1) break;
    }
    return status;
  });
}

/**
 * Whether CSharpier's search for its config would reach a folder that cannot be listed. Version 1.4
 * then crashes, unless all its paths lie in one folder. See `FindCSharpierConfigAsync` in
 * https://github.com/belav/csharpier/blob/1.3.0/Src/CSharpier.Cli/Options/OptionsProvider.cs
 */
function meetsUnlistableFolder(cwd: string): boolean {
  for (const folder of ancestors(cwd)) {
    const entries = attempt("MonoignoreError", () => listDirectory(folder));
    if (!entries || entries.some(({ name }) => CONFIG_FILE.test(name))) return !entries;
  }
  return false;
}

// https://github.com/belav/csharpier/blob/1.3.0/Src/CSharpier.Cli/FileIssueLogger.cs
const UNSUPPORTED = /^(?:Warning )?(.*?)(?: -|: error:) Is an unsupported file type\.\r?\n$/s;

/**
 * Returns spawn options that relay CSharpier's output without its "unsupported file type" warnings
 * for the `unnamed` files. The user passed those as part of a folder, for which plain CSharpier
 * prints no such warning.
 */
function relayOutput(unnamed: readonly string[], host: RunnerHost, isLog: boolean): ChildOptions {
  const hidden = new Map<string, number>();
  for (const key of unnamed.map(keyOf)) hidden.set(key, (hidden.get(key) ?? 0) + 1);
  const isHidden = (line: string) => {
    const path = UNSUPPORTED.exec(stripVTControlCharacters(line))?.[1];
    const left = path === undefined ? 0 : (hidden.get(keyOf(path)) ?? 0);
    if (left > 0) hidden.set(keyOf(path!), left - 1);
    return left > 0;
  };

  // CSharpier prints no colours when its output is piped, so they are added again here if our own
  // output is a terminal.
  const paints = isLog && isatty(1);
  const paint = (line: string) =>
    line.replace(/^(Error|Warning) /, (word) =>
      paints ? styleText(word === "Error " ? "red" : "yellow", word) : word,
    );
  return {
    stdio: ["ignore", "pipe", paints && isatty(2) ? "pipe" : "inherit"],
    onStart({ stdout, stderr }) {
      const show = (line: string) => (isHidden(line) ? "" : paint(line));
      onLines(stdout, (lines) => host.print(lines.map(show).join("")));
      onLines(stderr, (lines) => host.printError(lines.map(paint).join("")));
    },
  };
}

/**
 * Normalises a path so that it can be compared with one in CSharpier's output, where most relative
 * paths start with `./`.
 */
function keyOf(path: string): string {
  return platform.toSlashes(stripVTControlCharacters(path)).replace(/^\.\//, "");
}

/**
 * Calls `take` with the complete lines of a stream as they arrive. The lines keep their line ends.
 */
function onLines(stream: Readable | null, take: (lines: string[]) => void): void {
  let rest = "";
  stream?.setEncoding("utf8").on("data", (chunk: string) => {
    const lines = (rest + chunk).split(/(?<=\n)/);
    rest = lines.at(-1)!.endsWith("\n") ? "" : lines.pop()!;
    take(lines);
  });
  stream?.on("end", () => take([rest]));
}
