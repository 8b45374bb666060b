import { openResolver, type Resolver, type ResolverOptions } from "@monoignore/core";
import { noteSkipByTool, profiles } from "../adapters";

export type {
  Explanation,
  Profile,
  Resolver,
  ResolverOptions,
  RuleLocation,
  TraceStep,
} from "@monoignore/core";

/**
 * Creates a resolver, which tells whether a tool must skip a file and why, for a run that starts in
 * one working directory.
 */
export function createResolver(options: ResolverOptions = {}): Resolver {
  const { tool, cwd, root, gitignore, onWarning } = options;
  const resolver = openResolver({ tool, cwd, root, gitignore, onWarning, profiles });
  return { ...resolver, explain: (path) => noteSkipByTool(resolver.explain(path)) };
}
