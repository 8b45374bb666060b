import { createAsker, isOffLimits, type RunnerHost } from "@monoignore/adapter";
import { platform, type Profile } from "@monoignore/core";
import { NODE_MODULES } from "../profile";
import type { CommandLine } from "./arguments";
import { CHECKS, type Run } from "./files";
import { Globber } from "./globber";
import type { Internals } from "./internals";

export function openRun(host: RunnerHost, internals: Internals, line: CommandLine): Run {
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
    globber: new Globber(internals, line.globOptions, host.cwd),
    keepsDefaultIgnores: !hasRule && !line.liftsNodeModules,
    mayEnter: (path) => ask(() => !isOffLimits(invocation, path, CHECKS)),
    async fixes(file) {
      // From version 18 on, `fix` in a config writes too.
      if (line.hasFix || internals.major < 18) return line.hasFix;
      return internals.resolveConfig(file, { configFile }).then(
        (config) => Boolean(config?.fix),
        () => undefined,
      );
    },
  };
}
