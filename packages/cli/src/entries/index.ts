import { openResolver, type Resolver, type ResolverOptions } from "@monoignore/core";
import { profiles } from "../adapters";

export type {
  Explanation,
  Profile,
  Resolver,
  ResolverOptions,
  RuleLocation,
  TraceStep,
} from "@monoignore/core";

/** Answers "may this tool touch this file, and why?" as seen from one working directory. */
export function createResolver(options: ResolverOptions = {}): Resolver {
  const { tool, cwd, root, gitignore, onWarning } = options;
  return openResolver({ tool, cwd, root, gitignore, onWarning, profiles });
}
