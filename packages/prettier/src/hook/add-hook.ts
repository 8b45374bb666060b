import { createRequire } from "node:module";
import { basename } from "node:path";
import type { HostedJudge } from "@monoignore/adapter";
import { causeOf, MonoignoreError } from "@monoignore/core";
import { DATA_FILE, readDataConfig } from "../data-config";
import { refuseConfigPath } from "./process-flags";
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

  if (typeof config === "string") return addHook(loadNamed(config, configFile), configUrl, judge);

  const options = config ?? {};
  const { plugins, overrides } = options as Config;
  const usersOverrides = [...(overrides ?? [])].filter((override) => !isOurs(override));
  const usersPlugins = [plugins, ...usersOverrides.map((override) => override.options?.plugins)]
    .flat()
    .filter(Boolean);
  // The runner needs no hook, and one that does not fit this Prettier would stop it.
  if (judge.isStoodDown()) return { ...options, overrides: usersOverrides };
  const ours = createOverrides({ judge, configFile, usersPlugins: [...new Set(usersPlugins)] });
  return { ...options, overrides: [...usersOverrides, ...ours] };
}

/** As in Prettier, a data file may hold only the name of a further config. */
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
