import { createRequire } from "node:module";
import type { HostedJudge } from "@monoignore/adapter";
import { causeOf, MonoignoreError } from "@monoignore/core";
import { refuseConfigPath } from "./flags";
import { createOverrides, isOurs, type Override } from "./overrides";
import { toPath } from "./to-path";

interface Config {
  readonly plugins?: unknown;
  readonly overrides?: readonly Override[];
}

/** `config` is anything that a config file may export: options, a shareable config's name, or a promise. */
export function addHook(config: unknown, configUrl: string | URL, judge: HostedJudge): object {
  if (typeof configUrl !== "string" && !(configUrl instanceof URL)) {
    throw new MonoignoreError(
      "withMonoignore needs the config file's place: pass import.meta.url or __filename",
    );
  }
  const configFile = toPath(configUrl);
  if (!judge.isStoodDown()) refuseConfigPath();
  if (config instanceof Promise) return config.then((value) => addHook(value, configUrl, judge));

  const options = (typeof config === "string" ? loadShareable(config, configFile) : config) ?? {};
  const { plugins, overrides } = options as Config;
  const usersOverrides = [...(overrides ?? [])].filter((override) => !isOurs(override));
  const usersPlugins = [plugins, ...usersOverrides.map((override) => override.options?.plugins)]
    .flat()
    .filter(Boolean);
  const ours = createOverrides({ judge, configFile, usersPlugins: [...new Set(usersPlugins)] });
  return { ...options, overrides: [...usersOverrides, ...ours] };
}

function loadShareable(name: string, configFile: string): unknown {
  try {
    const loaded = createRequire(configFile)(name) as { default?: unknown };
    return loaded.default ?? loaded;
  } catch (error) {
    const [cause] = causeOf(error).split("\n");
    throw new MonoignoreError(
      `${configFile}: cannot load "${name}": ${cause}. If it is installed, import it and pass withMonoignore its options`,
    );
  }
}
