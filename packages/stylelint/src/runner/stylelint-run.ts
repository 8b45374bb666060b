import {
  isNodeModulesRule,
  isOn,
  lastValueOf,
  openRun,
  withoutNodeModulesRule,
  type Arguments,
  type Formatter,
  type FormatterRun,
  type RunnerHost,
} from "@monoignore/adapter";
import { attempt, isRecord, platform } from "@monoignore/core";
import { resolveConfig } from "../stylelint-config";

export interface StylelintRun extends FormatterRun {
  readonly given: Arguments;
  /** This is the parsed value of `--globby-options`, if the user has passed that flag. */
  readonly globOptions: Readonly<Record<string, unknown>> | undefined;
  /** Relative targets start from this folder, which `--globby-options` can change. */
  readonly base: string;
}

/** A plan holds what Stylelint is started with, besides the user's flags. */
export interface Plan {
  readonly targets: readonly string[];
  readonly flags?: readonly string[];
}

/**
 * This target matches no file. Stylelint needs some target or it reads standard input, and its
 * error quotes this one.
 */
export const NO_FILE = "(no kept file)";

/**
 * Stylelint is run even with nothing to lint, because `--formatter` and `--output-file` promise a
 * report.
 */
export const LINT_NOTHING: Plan = { targets: [NO_FILE], flags: ["--allow-empty-input"] };

export const isNegation = (target: string) => /^!(?!\()/.test(target);

export const hasNodeModulesFlag = (given: Arguments) =>
  isOn(given, "di", "disable-default-ignores");

export function openStylelintRun(
  host: RunnerHost,
  formatter: Formatter,
  given: Arguments,
): StylelintRun {
  const json = lastValueOf(given, "go", "globby-options") ?? "";
  // Stylelint itself reports a value that is not a JSON object.
  const globOptions = [attempt<unknown>("SyntaxError", () => JSON.parse(json))].find(isRecord);
  const parts: Omit<StylelintRun, "invocation"> = {
    host,
    formatter,
    access: { writes: isOn(given, "fix") },
    flagThatLifts: (rule) => (isNodeModulesRule(rule) ? "--disable-default-ignores" : undefined),
    given,
    globOptions,
    base: platform.resolve(typeof globOptions?.cwd === "string" ? globOptions.cwd : "."),
  };
  return openRun(parts, hasNodeModulesFlag(given) ? withoutNodeModulesRule : undefined);
}

/** This flag stops Stylelint from skipping `node_modules`, since monoignore's own rule does that. */
export const DEFAULT_IGNORES_OFF = "--disable-default-ignores";

/**
 * Tells whether Stylelint would fix this file. From version 18 on, `fix` in a config writes too.
 * Resolves to undefined if the config does not load.
 */
export async function wouldFix(run: StylelintRun, file: string): Promise<boolean | undefined> {
  if (run.access.writes || parseInt(run.formatter.version) < 18) return run.access.writes;
  return resolveConfig(run, file).then(
    (config) => Boolean(config?.fix),
    () => undefined,
  );
}
