import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import {
  describeIgnoredInput,
  describeNothingToDo,
  splitIntoBatches,
  withChildren,
  type Command,
  type Runner,
} from "@monoignore/adapter";
import { causeOf, MonoignoreError, platform, readText } from "@monoignore/core";
import { parseArguments } from "./arguments";
import { createTypeFilter } from "./file-types";
import { locateCsharpier } from "../locate";
import { planPaths, readUserIgnoreFile, SKIPPED_FOLDERS } from "./plan";

type WriteTemporary = (name: string, text: string) => string;

export const run: Runner = async (args, host) => {
  const { command, version, isLocalTool } = locateCsharpier(host.cwd);
  // `dotnet` leaves SIGINT to the terminal, but passes SIGTERM on to the tool.
  const interruptAs = isLocalTool ? "SIGTERM" : "SIGINT";
  const parsed = parseArguments(args);
  const inputPath = parsed?.paths.length === 0 ? parsed.values.get("--stdin-path") : undefined;
  if (!parsed || (parsed.paths.length === 0 && !inputPath)) {
    return withChildren((run) => run([...command, ...args]), interruptAs);
  }

  const { subcommand, flags, paths, values } = parsed;
  const invocation = host.open();
  const ignorePath = values.get("--ignore-path");
  const knowsIgnorePath = !version.startsWith("1.0.");

  if (inputPath) {
    const isListed = readUserIgnoreFile(invocation.cwd, ignorePath)(
      platform.dirname(inputPath),
      inputPath,
    );
    const reason = isListed
      ? `nothing to do: ${inputPath} is ignored by ${ignorePath}`
      : describeIgnoredInput(invocation, inputPath);
    if (reason) {
      host.echoInput();
      host.notify(reason);
      return 0;
    }
  }

  const isHandled = createTypeFilter(invocation.cwd, values.get("--config-path"));
  const plan = planPaths(invocation, paths, {
    isHandled,
    ignorePath,
    mayPassFolders: knowsIgnorePath,
  });
  if (plan.paths.length === 0 && !inputPath) {
    if (plan.ignored) host.notify(describeNothingToDo(invocation, plan.ignored));
    else if (ignorePath) host.notify(`nothing to do: no file is left after ${ignorePath}`);
    return 0;
  }

  return withChildren(
    (run) =>
      withTemporaryFiles(async (write) => {
        const mismatch =
          knowsIgnorePath &&
          !values.has("--no-msbuild-check") &&
          findMsBuildMismatch(command, plan.splitProjects, write);
        if (mismatch) {
          host.notify(mismatch);
          return 1;
        }
        const skipped = SKIPPED_FOLDERS.map((name) => `${name}/\n`).join("");
        const ownIgnoringOff = knowsIgnorePath ? ["--ignore-path", write("ignore", skipped)] : [];
        const start: Command = [...command, subcommand, ...ownIgnoringOff];
        return run([
          ...start,
          ...fitOnCommandLine([...start, ...flags], plan.paths, write),
          ...flags,
        ]);
      }),
    interruptAs,
  );
};

/** One process and one summary for any number of paths, through a response file. */
function fitOnCommandLine(
  command: Command,
  paths: readonly string[],
  write: WriteTemporary,
): readonly string[] {
  if (splitIntoBatches(command, paths).length <= 1) return paths;
  // A response file has no escapes.
  const isQuotable = (path: string) => !/["\r\n]/.test(path);
  const lines = paths.filter(isQuotable).map((path) => `"${path}"\n`);
  return [`@${write("paths.rsp", lines.join(""))}`, ...paths.filter((path) => !isQuotable(path))];
}

/**
 * CSharpier refuses to run if a project pins another version of CSharpier.MsBuild, but looks only
 * in folder arguments. So it is asked about the split projects, with everything in them ignored.
 */
function findMsBuildMismatch(
  command: Command,
  projects: readonly string[],
  write: WriteTemporary,
): string | undefined {
  const folders = projects
    .filter((file) => readText(file)?.text.includes("CSharpier.MsBuild"))
    .map(platform.dirname);
  if (folders.length === 0) return undefined;
  const start: Command = [...command, "check", "--ignore-path", write("ignore-all", "*\n")];
  const [file, ...args] = [...start, ...fitOnCommandLine(start, folders, write)] as const;
  const { stderr } = spawnSync(file, args, { encoding: "utf8", maxBuffer: Infinity });
  return /^Error (.*CSharpier\.MsBuild.*)/m.exec(stderr ?? "")?.[1];
}

async function withTemporaryFiles<T>(work: (write: WriteTemporary) => Promise<T>): Promise<T> {
  let directory: string | undefined;
  try {
    return await work((name, text) => {
      try {
        directory ??= mkdtempSync(platform.resolve(tmpdir(), "monoignore-"));
        writeFileSync(`${directory}/${name}`, text);
        return `${directory}/${name}`;
      } catch (error) {
        throw new MonoignoreError(
          `cannot write a temporary file in ${tmpdir()}: ${causeOf(error)}`,
        );
      }
    });
  } finally {
    if (directory) rmSync(directory, { recursive: true, force: true });
  }
}
