import { openResolver, type Resolver, type ResolverOptions } from "@monoignore/core";
import { profiles } from "../adapters";
import { noteSkipByTool } from "../skipped-by-tool";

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
  const resolver = openResolver({ tool, cwd, root, gitignore, onWarning, profiles });
  return { ...resolver, explain: (path) => noteSkipByTool(resolver.explain(path)) };
}
