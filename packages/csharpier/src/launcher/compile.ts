import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { findCommand } from "@monoignore/adapter";
import { causeOf, MonoignoreError, platform } from "@monoignore/core";
import { firstError } from "../msbuild/output";
import { ownFile } from "../own-files";

const BUILD = [
  "build",
  "--configuration=Release",
  "--output=out",
  "--disable-build-servers",
  // Whatever lies above the temporary folder has no say.
  "-noAutoResponse",
  "-p:ImportDirectoryBuildProps=false",
  "-p:ImportDirectoryBuildTargets=false",
  "-p:ImportDirectoryPackagesProps=false",
];

/**
 * The launcher's files, by name. Editors start it with no shell, so on Windows it must be a real
 * program, and whoever has CSharpier has the SDK to make one for this very machine.
 */
export function compileLauncher(cwd: string): Map<string, Buffer | string> {
  const dotnet = findCommand("dotnet", cwd)?.[0];
  if (!dotnet) throw new MonoignoreError("dotnet is not on PATH. Install the .NET SDK");

  const work = mkdtempSync(platform.resolve(tmpdir(), "monoignore-"));
  try {
    cpSync(ownFile("dotnet/launcher"), work, { recursive: true });
    const { status, stdout, stderr, error } = spawnSync(dotnet, BUILD, {
      cwd: work,
      encoding: "utf8",
    });
    if (status !== 0) {
      const cause = error ? causeOf(error) : firstError(stdout + stderr);
      throw new MonoignoreError(`dotnet could not build the launcher: ${cause}`);
    }
    const names = readdirSync(`${work}/out`);
    return new Map(names.map((name) => [name, readFileSync(`${work}/out/${name}`)]));
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
