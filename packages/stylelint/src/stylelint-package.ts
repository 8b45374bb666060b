import { importFormatter, type Versions } from "@monoignore/adapter";

export const versions: Versions = {
  name: "stylelint",
  oldestMajor: 14,
  isTested: (version) => /^1[4-8]\./.test(version),
  execArguments: '"**/*.css" -- stylelint',
};

export interface LintOptions {
  readonly codeFilename?: string;
  readonly files?: string | readonly string[];
  readonly cwd?: string;
  readonly fix?: unknown;
  readonly ignorePath?: string | readonly string[];
  readonly [other: string]: unknown;
}

export interface LintResult {
  readonly results: readonly { readonly source?: string }[];
}

export interface Config {
  readonly fix?: unknown;
  readonly rules?: Readonly<Record<string, unknown>>;
  readonly customSyntax?: unknown;
  readonly processors?: readonly unknown[];
  readonly referenceFiles?: unknown;
  readonly maxWarnings?: number;
}

/** monoignore uses these functions of Stylelint's public API. */
export interface Stylelint {
  readonly lint: (options: LintOptions) => Promise<LintResult>;
  readonly resolveConfig: (file: string, options?: object) => Promise<Config | undefined>;
}

export const importStylelint = importFormatter<Stylelint>;
