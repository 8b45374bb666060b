import { createHostedJudge } from "@monoignore/adapter";
import { addHook } from "@monoignore/prettier";
import { profiles } from "../adapters";

/**
 * Makes Prettier return the files that monoignore ignores unchanged.
 *
 * @param config Options, or a promise of them.
 * @param configUrl The file that makes this call: `import.meta.url` or `__filename`.
 */
export function withMonoignore<Config extends object>(
  config: Config,
  configUrl: string | URL,
): Config;
/**
 * The same for a shareable config, or a data file such as `"./.prettierrc"`. The name is resolved
 * from `configUrl`.
 */
export function withMonoignore<Config extends object>(
  name: string,
  configUrl: string | URL,
): Config;
export function withMonoignore(config: object | string, configUrl: string | URL): object {
  return addHook(config, configUrl, createHostedJudge("prettier", profiles));
}
