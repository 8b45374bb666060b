import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { HostedJudge } from "@monoignore/adapter";
import { causeOf, MonoignoreError, platform } from "@monoignore/core";
import { refuseConfigPath } from "./new-cli-gaps";
import { createOverrides, isOurs, type Override } from "./overrides";

interface Config {
  readonly plugins?: unknown;
  readonly overrides?: readonly Override[];
}

/** `config` is anything that a config file may export: options, a shareable config's name, or a promise. */
export function addHook(config: unknown, configUrl: string | URL, judge: HostedJudge): object {
  const configFile = toConfigFile(configUrl);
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

function toConfigFile(configUrl: unknown): string {
  if (typeof configUrl !== "string" && !(configUrl instanceof URL)) {
    throw new MonoignoreError(
      "withMonoignore needs the config file's place: pass import.meta.url or __filename",
    );
  }
  const place = String(configUrl);
  return platform.resolve(place.startsWith("file:") ? fileURLToPath(place) : place);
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
