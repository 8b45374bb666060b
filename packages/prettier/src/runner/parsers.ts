import { platform } from "@monoignore/core";
import { importApi } from "../api";
import { valueOf, valuesOf } from "./arguments";
import type { Run } from "./run";

/** Asks Prettier, with the flags and the config that its classic command line would use. */
export async function lacksParser({ prettier, given, host }: Run, path: string): Promise<boolean> {
  if (valueOf(given, "parser")) return false;
  const file = platform.resolve(host.cwd, path);
  const config = valueOf(given, "config") || undefined;
  try {
    const { getFileInfo, resolveConfig } = await importApi(prettier);
    const options =
      config === "false" ? null : await resolveConfig(file, { config, editorconfig: false });
    if (options?.parser) return false;
    const plugins = [...valuesOf(given, "plugin"), ...(options?.plugins ?? [])];
    const info = await getFileInfo(file, { plugins, resolveConfig: false, withNodeModules: true });
    return info.inferredParser === null;
  } catch {
    // Given the file, Prettier reports a config or plugin that does not load in its own words.
    return false;
  }
}
