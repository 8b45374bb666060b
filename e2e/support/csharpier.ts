import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import { REPO } from "./sandbox";

export function restoreCsharpier() {
  execFileSync("dotnet", ["tool", "restore"], { cwd: REPO });
}

/** Lets a sandbox use the restored tool, which lives in the real HOME. */
export function withDotnet(box, { manifest = true } = {}) {
  if (manifest)
    box.write({
      "../.config/dotnet-tools.json": fs.readFileSync(`${REPO}/.config/dotnet-tools.json`),
    });
  Object.assign(box.env, {
    DOTNET_CLI_HOME: process.env.DOTNET_CLI_HOME ?? os.homedir(),
    DOTNET_CLI_TELEMETRY_OPTOUT: "1",
    // Where this folder is missing, CSharpier writes its cache into the working directory.
    XDG_DATA_HOME: box.home,
    DOTNET_NOLOGO: "1",
    DOTNET_EnableDiagnostics: "0",
    ...(process.env.DOTNET_ROOT && { DOTNET_ROOT: process.env.DOTNET_ROOT }),
  });
  return box;
}

/** The pinned version, and the one before it, which takes paths and ignore files differently. */
export const VERSIONS = ["1.4.0", "1.3.0"];

/** Installs a version once, and gives the folder that holds its command. */
export function installCsharpier(version) {
  const folder = `${REPO}/node_modules/.cache/csharpier-${version}`;
  if (fs.existsSync(folder)) return folder;
  // Test files run side by side, so the folder appears all at once.
  const partial = `${folder}.${process.pid}`;
  const args = ["tool", "install", "csharpier", "--version", version, "--tool-path", partial];
  execFileSync("dotnet", args, { cwd: os.tmpdir() });
  try {
    fs.renameSync(partial, folder);
  } catch (error) {
    fs.rmSync(partial, { recursive: true });
    if (!fs.existsSync(folder)) throw error;
  }
  return folder;
}

/** Puts `csharpier` on a sandbox's PATH. It starts faster from there than through `dotnet`. */
export function withCsharpier(box, version = VERSIONS[0]) {
  box.env.PATH = `${installCsharpier(version)}:${box.env.PATH}`;
  return withDotnet(box, { manifest: false });
}
