import { platform } from "@monoignore/core";
import { runDotnet } from "./dotnet";

const MSBUILD = ["msbuild", "-nologo", "-noAutoResponse", "-nodeReuse:false"];

/** Evaluates a project. None of these questions runs a target. */
export function askMsbuild(project: string, question: string): Promise<string> {
  const folder = platform.dirname(project);
  return runDotnet([...MSBUILD, question, `./${platform.relative(folder, project)}`], folder);
}
