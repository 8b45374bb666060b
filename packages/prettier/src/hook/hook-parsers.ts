import { MonoignoreError } from "@monoignore/core";

/**
 * The parser that the hook sets for an ignored file. It must be one of Prettier's own, because a
 * `--plugin` flag replaces the hook's plugin. GraphQL's parser is small, respects `requirePragma`,
 * and fails on other languages instead of rewriting them.
 */
export const FALLBACK_PARSER = "graphql";

export const LOST_HOOK_PARSER = "monoignore-hook-lost";

export function lostHookError(): MonoignoreError {
  return new MonoignoreError(
    "the config hook cannot tell which file Prettier is formatting. If this config is a deep copy of another, " +
      "pass the copy to withMonoignore. Otherwise the hook does not support this version of Prettier, so run `monoignore prettier`",
  );
}
