import { createHostedJudge } from "@monoignore/core/hosted";
import { addHook } from "@monoignore/prettier/hook";
import { profiles } from "../profiles";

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
