import { excludes, MonoignoreError, platform, realPath, selectEntries } from "@monoignore/core";
import type { HookedConfig } from "./hooked-config";

/**
 * A text that changes whenever a verdict does. The cache counts a protected file as well formatted,
 * and must forget that when the protection ends. Where no walk can tell, the text is always new.
 */
export function describeVerdicts({ judge, configFile }: HookedConfig): string {
  try {
    const invocation = judge.open();
    const { path: top, kind } = invocation.top;
    if (kind !== "directory" && platform.within(top, realPath(configFile))) {
      const ignored = [...selectEntries(invocation, [top])].filter(({ rule }) => excludes(rule));
      return ignored.map(({ path }) => platform.resolve(invocation.cwd, path)).join("\0");
    }
  } catch (error) {
    // A fault that bears on a file is raised when that file is judged.
    if (!(error instanceof MonoignoreError)) throw error;
  }
  return String(Math.random());
}
