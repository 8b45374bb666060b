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
    DOTNET_NOLOGO: "1",
    DOTNET_EnableDiagnostics: "0",
    ...(process.env.DOTNET_ROOT && { DOTNET_ROOT: process.env.DOTNET_ROOT }),
  });
  return box;
}
