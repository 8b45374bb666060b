import { openResolver } from "@monoignore/core/resolver";
import type { Resolver, ResolverOptions } from "@monoignore/core/types";
import { profiles } from "../profiles";

export type {
  Explanation,
  Profile,
  Resolver,
  ResolverOptions,
  RuleLocation,
  TraceStep,
} from "@monoignore/core/types";

/** Answers "may this tool touch this file, and why?" as seen from one working directory. */
export function createResolver(options: ResolverOptions = {}): Resolver {
  const { tool, cwd, root, gitignore, onWarning } = options;
  return openResolver({ tool, cwd, root, gitignore, onWarning, profiles });
}
