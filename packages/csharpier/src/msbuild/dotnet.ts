import { execFile } from "node:child_process";
import { findCommand } from "@monoignore/adapter";

/**
 * The forms of an output line that names the cause, best first. The last is printed if global.json
 * asks for a missing SDK.
 */
const CAUSES = [/\berror [A-Z]+\d+:/, /\berror\b/, /SDK was not found/];

/** Resolves to the output of `dotnet`, or rejects with the line of it that says most. */
export function runDotnet(args: readonly string[], cwd: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const dotnet = findCommand("dotnet", cwd)?.[0];
    if (!dotnet) throw new Error("dotnet is not on PATH");
    execFile(dotnet, args, { cwd, maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const lines = (stderr + stdout).trim().split(/\s*\n\s*/);
      const cause = CAUSES.map((form) => lines.find((line) => form.test(line))).find(Boolean);
      reject(new Error(cause ?? (lines[0] || error.message)));
    });
  });
}
