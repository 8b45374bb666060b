import type { HostedJudge } from "@monoignore/adapter";

/** One call of `withMonoignore`. */
export interface HookedConfig {
  readonly judge: HostedJudge;
  readonly configFile: string;
  readonly usersPlugins: readonly unknown[];
}
