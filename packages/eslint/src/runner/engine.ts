import { globalIgnores, NODE_MODULES, type IsIgnored } from "../config-entry";

// The part of ESLint's public Node API that the runner uses.

export interface Options {
  readonly ignore?: boolean;
  readonly fix?: unknown;
  readonly concurrency?: unknown;
  readonly errorOnUnmatchedPattern?: boolean;
  readonly passOnNoPatterns?: boolean;
  readonly baseConfig?: unknown;
  readonly overrideConfig?: unknown;
}

export interface LintResult {
  readonly filePath: string;
  readonly messages: readonly { readonly message: string }[];
}

export interface Engine {
  lintFiles(patterns: readonly string[]): Promise<LintResult[]>;
  lintText(text: string, options: { filePath?: string }): Promise<LintResult[]>;
  isPathIgnored(path: string): Promise<boolean>;
}

export interface EngineClass {
  new (options: Options): Engine;
  fromOptionsModule(url: URL, ...rest: unknown[]): Promise<Engine>;
  outputFixes(results: LintResult[]): Promise<void>;
}

/**
 * Puts our entries around the user's. The `!` comes before them all, so it lifts only ESLint's
 * default; the verdicts come after them all, so no `!` of the user's lifts those.
 */
export function withIgnores(options: Options, isIgnored: IsIgnored): Options {
  return {
    ...options,
    baseConfig: [{ ignores: [`!${NODE_MODULES}`] }, options.baseConfig ?? []].flat(),
    overrideConfig: [options.overrideConfig ?? [], globalIgnores(isIgnored)].flat(),
  };
}
