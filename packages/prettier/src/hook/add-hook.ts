import { createRequire } from "node:module";
import { basename } from "node:path";
import type { HostedJudge } from "@monoignore/adapter";
import { causeOf, MonoignoreError } from "@monoignore/core";
import { DATA_FILE, readDataConfig } from "../data-config";
import { toPath } from "./editor-files";
import { createOverrides, isOurs, type Override } from "./overrides";
import { refuseConfigPath } from "./process-flags";

interface Config {
  readonly plugins?: unknown;
  readonly overrides?: readonly Override[];
}

/**
 * Implements `withMonoignore`: returns the config with the overrides that make Prettier leave
 * ignored files unchanged. `config` may be options, the name of a shareable config, or a promise of
 * either.
 */
export function addHook(config: unknown, configUrl: string | URL, judge: HostedJudge): object {
  if (typeof configUrl !== "string" && !(configUrl instanceof URL)) {
    throw new MonoignoreError(
      "withMonoignore needs the config file's place: pass import.meta.url or __filename",
    );
  }
  const configFile = toPath(configUrl);
  if (!judge.isDisabled()) refuseConfigPath();
  if (config instanceof Promise) return config.then((value) => addHook(value, configUrl, judge));

  if (typeof config === "string") return addHook(loadNamed(config, configFile), configUrl, judge);

  const options = config ?? {};
  const { plugins, overrides } = options as Config;
  const usersOverrides = [...(overrides ?? [])].filter((override) => !isOurs(override));
  const usersPlugins = [plugins, ...usersOverrides.map((override) => override.options?.plugins)]
    .flat()
    .filter(Boolean);
  // Under `monoignore prettier` the hook is left out. That command skips ignored files by itself,
  // and must keep working on a Prettier version that the hook does not support.
  if (judge.isDisabled()) return { ...options, overrides: usersOverrides };
  const ours = createOverrides({ judge, configFile, usersPlugins: [...new Set(usersPlugins)] });
  return { ...options, overrides: [...usersOverrides, ...ours] };
}

/**
 * Loads the shareable config or data file with this name. As in Prettier, that file may itself hold
 * just the name of another config, which is then loaded.
 */
function loadNamed(name: string, configFile: string): unknown {
  const loaded = loadShareable(name, configFile);
  const options = typeof loaded === "string" ? loadShareable(loaded, configFile) : loaded;
  if (typeof options !== "string") return options;
  throw new MonoignoreError(`${configFile}: "${name}" leads to another name, and not to options`);
}

function loadShareable(name: string, configFile: string): unknown {
  try {
    const load = createRequire(configFile);
    const file = load.resolve(name);
    if (DATA_FILE.test(basename(file)) && name.startsWith(".")) return readDataConfig(file);
    const loaded = load(file) as { default?: unknown };
    return loaded.default ?? loaded;
  } catch (error) {
    const [cause] = causeOf(error).split("\n");
    throw new MonoignoreError(
      `${configFile}: cannot load "${name}": ${cause}. If it is installed, import it and pass withMonoignore its options`,
    );
  }
}
