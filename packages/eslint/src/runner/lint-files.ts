import { describeNothingToDo, readNamedTarget, type RunnerHost } from "@monoignore/adapter";
import { MonoignoreError, platform } from "@monoignore/core";
import type { Engine, LintResult, Options } from "./engine";
import { expandGlob, type GlobContext } from "./globs";
import type { Guard } from "./guard";
import { expandPath, type LintTarget } from "./targets";

export interface Run extends GlobContext {
  readonly host: RunnerHost;
  readonly guard: Guard;
  /** As the command line gave them. */
  readonly options: Options;
  /** An ESLint that has the user's config and none of our verdicts. */
  readonly createPlainEngine: () => Engine;
}

export const WAY_OUT = { flagThatLifts: () => "--no-ignore" };

const NO_CONFIG = "File ignored because no matching configuration was supplied.";

/** Drops the targets that are ignored as a whole, and leaves the rest to ESLint's own walk. */
export async function lintFiles(
  run: Run,
  typed: readonly string[],
  lint: Engine["lintFiles"],
): Promise<LintResult[]> {
  const targets = await expandTargets(run, typed);
  await warnOfLinks(run, targets);
  const patterns = run.invocation.options.selection
    ? await selectedPatterns(run, targets)
    : targets.flatMap((target) => target.patterns);
  if (patterns.length === 0) {
    const { ignored, typed: target } = targets.find((each) => each.ignored) ?? {};
    if (ignored)
      run.host.notify(describeNothingToDo(run.invocation, ignored, { ...WAY_OUT, target }));
    return [];
  }

  const results = await lint(patterns).catch((error: unknown) => {
    throw asOnTwin(error, targets);
  });
  // A second line of defence. ESLint writes fixes from these results, so a protected file is safe
  // even if our ignore entry had no effect.
  return results.filter(
    (result) => !run.guard.isIgnored(result.filePath) && !isSkipped(run, result),
  );
}

async function expandTargets(run: Run, typed: readonly string[]): Promise<LintTarget[]> {
  const { invocation, access } = run;
  const targets: LintTarget[] = [];
  try {
    for (const pattern of typed) {
      const target = readNamedTarget(invocation, pattern, access);
      targets.push(
        target.kind === "path"
          ? expandPath(invocation, target, access)
          : await expandGlob(run, pattern),
      );
    }
  } catch (error) {
    if (error instanceof MonoignoreError) run.host.fail(error);
    throw error;
  }
  for (const { files } of targets) run.guard.keep(files);
  return targets;
}

async function warnOfLinks(run: Run, targets: readonly LintTarget[]): Promise<void> {
  const { invocation, access } = run;
  const what = access.writes ? "a symbolic link" : "a symbolic link to an ignored path";
  let plain: Engine | undefined;
  for (const link of targets.flatMap(({ links }) => links)) {
    if (!(await (plain ??= run.createPlainEngine()).isPathIgnored(link)))
      invocation.warn(`skipped ${platform.relative(invocation.cwd, link)}: it is ${what}`);
  }
}

/** Under a selection, ESLint is told to forgive empty targets. A missing one is still an error. */
async function selectedPatterns(run: Run, targets: readonly LintTarget[]): Promise<string[]> {
  const missing = targets.find(({ kind }) => kind === "missing");
  if (missing && run.options.errorOnUnmatchedPattern !== false)
    await run.findFiles(missing.typed, { mayEnter: () => false, mustMatch: true });
  if (run.options.ignore !== false) return targets.flatMap(({ patterns }) => patterns);

  // `--no-ignore` switches our entry off with all others, so here the files have to be named.
  const plain = run.createPlainEngine();
  const named: string[] = [];
  for (const { kind, files } of targets)
    for (const file of files)
      if (kind === "file" || !(await plain.isPathIgnored(file))) named.push(file);
  return named;
}

/**
 * For a target with no kept file, ESLint says "all files are ignored", having seen the ignore files
 * or protected ones. Without those it would say "no files found", so the error is changed to that.
 */
function asOnTwin(error: unknown, targets: readonly LintTarget[]): unknown {
  const { messageTemplate = "", messageData } = (error ?? {}) as {
    messageTemplate?: string;
    messageData?: { pattern?: string };
  };
  const target = targets.find(({ patterns }) =>
    patterns.some((pattern) => platform.toSlashes(pattern) === messageData?.pattern),
  );
  const isEmpty = /^all-(matched-)?files-ignored$/.test(messageTemplate) && !target?.files.length;
  return target && isEmpty ? Object.assign(error!, { messageTemplate: "file-not-found" }) : error;
}

/** A commit hook names every staged file, and ESLint's warning would fail `--max-warnings 0`. */
function isSkipped({ invocation, access }: Run, { filePath, messages }: LintResult): boolean {
  if (!access.writes || messages[0]?.message !== NO_CONFIG) return false;
  const path = platform.relative(invocation.cwd, filePath);
  invocation.warn(`skipped ${path}: no ESLint configuration matches it`);
  return true;
}
