import { createHostedJudge } from "@monoignore/adapter";
import { addHook } from "@monoignore/prettier";
import { profiles } from "../adapters";

/**
 * Makes Prettier return the files that monoignore ignores unchanged.
 *
 * @param configUrl The config file that Prettier loads: `import.meta.url` or `__filename`.
 */
export function withMonoignore<Config extends object>(
  config: Config,
  configUrl: string | URL,
): Config {
  return addHook(config, configUrl, createHostedJudge("prettier", profiles));
}
