import { spawnSync } from "node:child_process";
import { delimiter } from "node:path";
import { findCommand, type Command } from "@monoignore/adapter";
import { isDirectory, listDirectory, MonoignoreError, platform } from "@monoignore/core";
import { isLauncher } from "./launcher/launcher-settings";
import { findPinnedTool } from "./tool-manifest";
import { isTooOld, versionInPath } from "./versions";

export interface Csharpier {
  readonly command: Command;
  readonly version: string;
  readonly isLocalTool: boolean;
}

const INSTALL = "Install it with: dotnet new tool-manifest && dotnet tool install csharpier";

/**
 * The `csharpier` programs that our parent processes started. Each of them led back to monoignore,
 * so it is a wrapper, and starting it again would loop.
 */
const CALLERS = process.env.MONOIGNORE_CALLERS?.split(delimiter) ?? [];

/** The user's own CSharpier: in a build, the package's; else from a tool manifest; else from PATH. */
export function locateCsharpier(cwd: string): Csharpier {
  return findInBuild() ?? findLocalTool(cwd) ?? findOnPath(cwd);
}

/** monoignore.targets sets these variables. */
function findInBuild(): Csharpier | undefined {
  const { MONOIGNORE_CSHARPIER_DLL: dll, MONOIGNORE_DOTNET: dotnet } = process.env;
  if (!dll) return undefined;
  const command: Command = [dotnet || "dotnet", "exec", dll];
  const named = versionInPath(platform.resolve(dll));
  const found = { command, version: named ?? askVersion(command), isLocalTool: false };
  return unlessTooOld(found, "dotnet add package CSharpier.MsBuild");
}

function findLocalTool(cwd: string): Csharpier | undefined {
  const version = findPinnedTool("csharpier", cwd)?.version;
  if (version === undefined) return undefined;
  const dotnet = findCommand("dotnet", cwd);
  if (!dotnet) {
    throw new MonoignoreError(
      "csharpier is in a tool manifest, but dotnet is not on PATH. Install the .NET SDK, then run: dotnet tool restore",
    );
  }
  const found: Csharpier = { command: [...dotnet, "csharpier"], version, isLocalTool: true };
  return unlessTooOld(found, "dotnet tool update csharpier");
}

function findOnPath(cwd: string): Csharpier {
  const executableCandidates = (name: string) =>
    platform
      .executableCandidates(name, cwd)
      .filter((file) => !CALLERS.includes(file) && !isLauncher(file));
  const find = (name: string) => findCommand(name, cwd, { ...platform, executableCandidates });
  // Before 1.0 the command had the longer name.
  const command = find("csharpier") ?? find("dotnet-csharpier");
  if (!command)
    throw new MonoignoreError(`csharpier is neither in a tool manifest nor on PATH. ${INSTALL}`);
  // This may be a wrapper script that starts monoignore. That child must then pass over it.
  process.env.MONOIGNORE_CALLERS = [...CALLERS, command[0]].join(delimiter);

  // `dotnet tool install` names a folder after the version, which spares starting .NET twice.
  const store = `${platform.dirname(command[0])}/.store/csharpier`;
  const installed = isDirectory(store) ? listDirectory(store) : [];
  const version = installed.length === 1 ? installed[0]!.name : askVersion(command);
  const found = { command, version, isLocalTool: false };
  return unlessTooOld(found, "dotnet tool update --global csharpier");
}

function askVersion([file, ...args]: Command): string {
  const { stdout, stderr } = spawnSync(file, [...args, "--version"], { encoding: "utf8" });
  const version = /\d+\.\d+\.\d+/.exec(stdout ?? "")?.[0];
  if (version) return version;
  throw new MonoignoreError(
    `${file} --version failed: ${(stderr ?? "").trim().split("\n")[0]}. ${INSTALL}`,
  );
}

function unlessTooOld(found: Csharpier, update: string): Csharpier {
  if (!isTooOld(found.version)) return found;
  throw new MonoignoreError(
    `csharpier ${found.version} is too old; 1.0 or later is needed. Install it with: ${update}`,
  );
}
