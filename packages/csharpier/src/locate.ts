import { spawnSync } from "node:child_process";
import { delimiter } from "node:path";
import { findCommand, isOlder, type Command } from "@monoignore/adapter";
import { isDirectory, listDirectory, MonoignoreError, platform } from "@monoignore/core";
import { isLauncher } from "./launcher/launcher-settings";
import { findPinnedBelow, findPinnedTool } from "./tool-manifest";

/**
 * Whether a CSharpier version is newer than 1.4, the last one whose options and ignore handling
 * monoignore knows.
 */
export const isNewerThanKnown = (version: string) => !isOlder(version, "1.5");

/**
 * Whether a CSharpier version has the options `--ignore-path` and `--stdin-path`, which were added
 * in 1.1.
 */
export const takesIgnorePath = (version: string) => !isOlder(version, "1.1");

export const isTooOld = (version: string | undefined) => !!version && isOlder(version, "1.0");

/**
 * Reads the version of the CSharpier.MsBuild package from the path of one of its files. NuGet puts
 * the version in the folder's name.
 */
export const versionInPath = (file: string) =>
  /.*\/csharpier\.msbuild[/.](\d[^/]*)\/(tools|build\w*)\//i.exec(file)?.[1];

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

/**
 * Finds the user's CSharpier. During a build, that is the copy in the CSharpier.MsBuild package.
 * Otherwise it is the one in a tool manifest, or else the one on PATH.
 */
export function locateCsharpier(cwd: string): Csharpier {
  return findInBuild() ?? findLocalTool(cwd) ?? findOnPath(cwd);
}

/** During a build, returns the CSharpier that monoignore.targets names in environment variables. */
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

export function findOnPath(cwd: string): Csharpier {
  const executableCandidates = (name: string) =>
    platform
      .executableCandidates(name, cwd)
      .filter((file) => !CALLERS.includes(file) && !isLauncher(file));
  const find = (name: string) => findCommand(name, cwd, { ...platform, executableCandidates });
  // Before version 1.0, the command was called `dotnet-csharpier`. It is looked for so that the
  // user can be told to update.
  const command = find("csharpier") ?? find("dotnet-csharpier");
  if (!command) {
    const below = findPinnedBelow("csharpier", cwd);
    throw new MonoignoreError(
      below
        ? `csharpier is only in the tool manifest of ${platform.relative(cwd, below.directory)}. Run this in that folder`
        : `csharpier is neither in a tool manifest nor on PATH. ${INSTALL}`,
    );
  }
  // The program that was found may be a wrapper script that starts monoignore again. It is recorded
  // here so that the inner monoignore skips it and does not loop.
  process.env.MONOIGNORE_CALLERS = [...CALLERS, command[0]].join(delimiter);

  // `dotnet tool install` stores the tool in a folder named after its version. Reading that name is
  // faster than running `csharpier --version`.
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
