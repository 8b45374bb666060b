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
 * Makes Prettier return the files that monoignore ignores unchanged. This form takes the name of a
 * shareable config, or of a data file such as `"./.prettierrc"`, and resolves it from `configUrl`.
 */
export function withMonoignore<Config extends object>(
  name: string,
  configUrl: string | URL,
): Config;
export function withMonoignore(config: object | string, configUrl: string | URL): object {
  return addHook(config, configUrl, createHostedJudge("prettier", profiles));
}
