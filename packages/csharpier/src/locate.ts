import { spawnSync } from "node:child_process";
import { findCommand, type Command } from "@monoignore/adapter";
import { isDirectory, listDirectory, MonoignoreError, platform } from "@monoignore/core";
import { findPinnedTool } from "./tool-manifest";

export interface Csharpier {
  readonly command: Command;
  readonly version: string;
  readonly isLocalTool: boolean;
}

const INSTALL = "Install it with: dotnet new tool-manifest && dotnet tool install csharpier";

/** The user's own CSharpier: from a local tool manifest, else from PATH. */
export function locateCsharpier(cwd: string): Csharpier {
  const pinned = findPinnedTool("csharpier", cwd)?.version;
  const found = pinned === undefined ? findOnPath(cwd) : asLocalTool(pinned, cwd);
  if (parseInt(found.version) >= 1) return found;
  const update = `dotnet tool update ${found.isLocalTool ? "" : "--global "}csharpier`;
  throw new MonoignoreError(
    `csharpier ${found.version} is too old; 1.0 or later is needed. Install it with: ${update}`,
  );
}

function asLocalTool(version: string, cwd: string): Csharpier {
  const dotnet = findCommand("dotnet", cwd);
  if (dotnet) return { command: [...dotnet, "csharpier"], version, isLocalTool: true };
  throw new MonoignoreError(
    "csharpier is in a tool manifest, but dotnet is not on PATH. Install the .NET SDK, then run: dotnet tool restore",
  );
}

function findOnPath(cwd: string): Csharpier {
  // Before 1.0 the command had the longer name.
  const command = findCommand("csharpier", cwd) ?? findCommand("dotnet-csharpier", cwd);
  if (!command)
    throw new MonoignoreError(`csharpier is neither in a tool manifest nor on PATH. ${INSTALL}`);

  // `dotnet tool install` names a folder after the version, which spares starting .NET twice.
  const store = `${platform.dirname(command[0])}/.store/csharpier`;
  const installed = isDirectory(store) ? listDirectory(store) : [];
  if (installed.length === 1) return { command, version: installed[0]!.name, isLocalTool: false };

  const { stdout, stderr } = spawnSync(command[0], [...command.slice(1), "--version"], {
    encoding: "utf8",
  });
  const version = /\d+\.\d+\.\d+/.exec(stdout ?? "")?.[0];
  if (version) return { command, version, isLocalTool: false };
  throw new MonoignoreError(
    `${command[0]} --version failed: ${(stderr ?? "").trim().split("\n")[0]}. ${INSTALL}`,
  );
}
