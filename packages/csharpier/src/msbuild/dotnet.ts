import { execFile } from "node:child_process";
import { findCommand } from "@monoignore/adapter";
import { platform } from "@monoignore/core";

/**
 * Patterns for finding the line of `dotnet` output that explains a failure, best first. The last
 * one matches when global.json asks for an SDK that is not installed.
 */
const CAUSES = [/\berror [A-Z]+\d+:/, /\berror\b/, /SDK was not found/];

/**
 * Runs `dotnet` and resolves to its standard output. On failure, it rejects with the output line
 * that best explains the cause.
 */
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

const MSBUILD = ["msbuild", "-nologo", "-noAutoResponse", "-nodeReuse:false"];

/**
 * Asks MSBuild to evaluate a project with one flag, such as `-preprocess`, and resolves to its
 * output. Nothing is built.
 */
export function askMsbuild(project: string, question: string): Promise<string> {
  const folder = platform.dirname(project);
  return runDotnet([...MSBUILD, question, `./${platform.relative(folder, project)}`], folder);
}

/**
 * Returns the absolute path of a file that ships with monoignore. The npm package and the dotnet
 * tool have the same layout.
 */
export function findShippedFile(path: string): string {
  // This code runs from a bundle in dist/commands, so the package's root is two folders up.
  return platform.resolve(__dirname, "../..", path);
}
