import { createAsker, isOffLimits, type NodePackage, type RunnerHost } from "@monoignore/adapter";
import { platform, type Profile } from "@monoignore/core";
import { importStylelint } from "../stylelint-package";
import { NODE_MODULES } from "../stylelint-profile";
import type { CommandLine } from "./arguments";
import { CHECKS, type Run } from "./files";

export function openRun(host: RunnerHost, stylelint: NodePackage, line: CommandLine): Run {
  const withoutNodeModules = (profile: Profile) => ({
    ...profile,
    builtIn: profile.builtIn?.filter((pattern) => pattern !== NODE_MODULES),
  });
  const ask = createAsker(host, line.liftsNodeModules ? withoutNodeModules : undefined);
  const invocation = ask((opened) => opened);
  const hasRule = invocation.settings.profile.builtIn?.includes(NODE_MODULES);
  const configFile = line.config && platform.resolve(host.cwd, line.config);

  return {
    invocation,
    line,
    keepsDefaultIgnores: !hasRule && !line.liftsNodeModules,
    mayEnter: (path) => ask(() => !isOffLimits(invocation, path, CHECKS)),
    async fixes(file) {
      // From version 18 on, `fix` in a config writes too.
      if (line.hasFix || parseInt(stylelint.version) < 18) return line.hasFix;
      return resolveConfig(stylelint, file, configFile).then(
        (config) => Boolean(config?.fix),
        () => undefined,
      );
    },
  };
}

async function resolveConfig(stylelint: NodePackage, file: string, configFile: string | undefined) {
  return (await importStylelint(stylelint)).resolveConfig(file, { configFile });
}
