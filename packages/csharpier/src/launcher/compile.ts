import { cpSync, readdirSync, readFileSync } from "node:fs";
import { withTemporaryFiles } from "@monoignore/adapter";
import { causeOf, MonoignoreError } from "@monoignore/core";
import { runDotnet } from "../msbuild/dotnet";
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
export function compileLauncher(): Promise<[name: string, content: Buffer][]> {
  return withTemporaryFiles(async (make) => {
    const work = make("launcher");
    cpSync(ownFile("dotnet/launcher"), work, { recursive: true });
    await runDotnet(BUILD, work).catch((error) => {
      throw new MonoignoreError(`cannot build the launcher: ${causeOf(error)}`);
    });
    return readdirSync(`${work}/out`).map((name) => [name, readFileSync(`${work}/out/${name}`)]);
  });
}
