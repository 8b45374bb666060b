import { isOlder, type Runner } from "@monoignore/adapter";
import { isDirectory, MonoignoreError, platform } from "@monoignore/core";
import { locateCsharpier } from "../locate";
import { runner as runCsharpier } from "../runner";

/**
 * Stands for CSharpier's exit code 1. `node` and `dotnet` also exit with 1 if they cannot start
 * monoignore, and the build must tell the two apart.
 */
const CSHARPIER_FAILED = 3;

/** What monoignore.targets runs in place of CSharpier.MsBuild's own command. */
export const runner: Runner = async (args, host) => {
  const { MONOIGNORE_PROJECT: project, MONOIGNORE_START: start } = process.env;
  if (!project) throw new MonoignoreError("csharpier-msbuild is for builds. See: monoignore init");

  // The invocation root comes from here. An IDE that builds a lone project names no folder.
  process.chdir(start && isDirectory(start) ? start : project);
  const cwd = platform.resolve(".");
  const forgiveSyntax = isOlder(locateCsharpier(cwd).version, "1.3")
    ? "--compilation-errors-as-warnings"
    : "--syntax-errors-as-warnings";
  const stock = ["--log-format", "msBuild", "--no-msbuild-check", forgiveSyntax];
  const code = await runCsharpier([...args, ...stock, project], { ...host, cwd });
  return code === 1 ? CSHARPIER_FAILED : code;
};
