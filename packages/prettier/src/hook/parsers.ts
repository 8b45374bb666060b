import { MonoignoreError } from "@monoignore/core";

/**
 * A protected file needs some parser, and a built-in one, since a `--plugin` flag displaces our
 * plugin. This one is small, heeds pragmas, and fails on any other language rather than rewrite it.
 */
export const FALLBACK_PARSER = "graphql";

export const LOST_HOOK_PARSER = "monoignore-hook-lost";

export function lostHookError(): MonoignoreError {
  return new MonoignoreError(
    "the hook cannot learn which file Prettier means. If the config is a deep copy of a hooked one, " +
      "pass the copy to withMonoignore. Otherwise it does not fit this Prettier: run `monoignore prettier`",
  );
}
