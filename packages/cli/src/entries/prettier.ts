import { createHostedJudge } from "@monoignore/adapter";
import { addHook } from "@monoignore/prettier";
import { profiles } from "../adapters";

/**
 * Makes Prettier return the files that monoignore ignores unchanged.
 *
 * @param config Options, a promise of them, or the name of a shareable config.
 * @param configUrl The file that makes this call: `import.meta.url` or `__filename`.
 */
export function withMonoignore<Config extends object = Record<string, unknown>>(
  config: Config | string,
  configUrl: string | URL,
): Config {
  return addHook(config, configUrl, createHostedJudge("prettier", profiles)) as Config;
}
