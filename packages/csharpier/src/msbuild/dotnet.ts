import { execFile } from "node:child_process";
import { findCommand } from "@monoignore/adapter";

/** Resolves to the output of `dotnet`, or rejects with the line of it that says most. */
export function runDotnet(args: readonly string[], cwd: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const dotnet = findCommand("dotnet", cwd)?.[0];
    if (!dotnet) throw new Error("dotnet is not on PATH");
    execFile(dotnet, args, { cwd, maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const lines = (stderr + stdout).trim().split(/\s*\n\s*/);
      reject(
        new Error(lines.find((line) => /\berror\b/.test(line)) ?? (lines[0] || error.message)),
      );
    });
  });
}
