import { isOlder, type Runner, type RunnerHost } from "@monoignore/adapter";
import { MonoignoreError, platform } from "@monoignore/core";
import { locateCsharpier } from "../locate";
import { runner as runCsharpier } from "../runner";
import { chooseStart } from "./build-command";

/**
 * Stands for CSharpier's exit code 1. `node` and `dotnet` also exit with 1 if they cannot start
 * monoignore, and the build must tell the two apart.
 */
const CSHARPIER_FAILED = 3;

/** What monoignore.targets runs in place of CSharpier.MsBuild's own command. */
export const runner: Runner = async (args, host) => {
  const { MONOIGNORE_PROJECT: project, MONOIGNORE_START: start } = process.env;
  if (!project) throw new MonoignoreError("csharpier-msbuild is for builds. See: monoignore init");

  process.chdir(chooseStart(start, project, host.cwd));
  const cwd = platform.resolve(".");
  const forgiveSyntax = isOlder(locateCsharpier(cwd).version, "1.3")
    ? "--compilation-errors-as-warnings"
    : "--syntax-errors-as-warnings";
  const stock = ["--log-format", "msBuild", "--no-msbuild-check", forgiveSyntax];
  // MSBuild takes a line with "warning:" for a build warning, on which -warnaserror fails.
  const onWarning = (message: string) => host.notify(`note: ${message}`);
  const open: RunnerHost["open"] = (adjust, more) => host.open(adjust, { ...more, onWarning });
  const code = await runCsharpier([...args, ...stock, project], { ...host, cwd, open });
  return code === 1 ? CSHARPIER_FAILED : code;
};
