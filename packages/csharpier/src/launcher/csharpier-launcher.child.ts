// This script is copied into the launcher's folder, and the native `csharpier` program there runs
// it. It finds monoignore and runs `monoignore csharpier` with the same arguments.
import { createRequire } from "node:module";
import { delimiter } from "node:path";
import {
  causeOf,
  isFile,
  MonoignoreError,
  platform,
  quoteForShell,
  readData,
  realPath,
} from "@monoignore/core";
import { findPinnedTool } from "../tool-manifest";
import { SETTINGS_FILE, type LauncherSettings } from "./launcher-settings";

const VERSION_IN_NUGET_FOLDER = /(?<=\/monoignore\/)[^/]+(?=\/tools\/net)/;

function prepare(folder: string): string {
  const settings = readData(`${folder}/${SETTINGS_FILE}`) as LauncherSettings | undefined;
  if (!settings) throw new MonoignoreError(`${folder}/${SETTINGS_FILE} is gone`);
  const home = platform.resolve(folder, settings.home);
  if (realPath(platform.resolve(".")) === folder) process.chdir(home);
  process.env.PATH = [process.env.PATH, ...settings.path].filter(Boolean).join(delimiter);

  // The recorded path may name an old version of the dotnet tool, which stays on disk after an
  // update. The current version is read from the tool manifest below.
  const recorded = platform.resolve(folder, settings.script);

  // The manifest is searched only if the path is in a NuGet folder. That matters because the search
  // needs find-up, which only the dotnet tool's build of this script includes.
  const current = recorded.replace(
    VERSION_IN_NUGET_FOLDER,
    (version) => findPinnedTool("monoignore", home)?.version ?? version,
  );
  const script = [current, recorded].find(isFile);
  if (!script) throw new MonoignoreError(`${recorded} is gone`);
  return script;
}

const folder = realPath(platform.resolve(__dirname));
try {
  const script = prepare(folder);
  process.argv.splice(1, 1, script, "csharpier");
  createRequire(script)(script);
} catch (error) {
  process.stderr.write(
    `monoignore: ${causeOf(error)}. To renew the launcher, run: monoignore csharpier-launcher ${quoteForShell(folder)}\n`,
  );
  process.exitCode = 2;
}
