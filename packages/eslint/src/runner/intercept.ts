import { createAsker, describeIgnoredInput, type RunnerHost } from "@monoignore/adapter";
import type { InvocationOptions } from "@monoignore/core";
import { withIgnores, type Engine, type Options } from "./engine";
import { Guard, type Ask } from "./guard";
import type { Internals } from "./internals";
import { lintFiles, WAY_OUT, type Run } from "./lint-files";

export interface Interception {
  /** What ESLint is to be started with. */
  readonly options: Options;
  readonly blockOptions: InvocationOptions;
  /** Makes an engine that has those options expand and judge its targets before it lints. */
  attach(engine: Engine): Engine;
}

/**
 * Called with the options that ESLint has parsed from its command line, so we parse no flag
 * ourselves.
 */
export function prepareInterception(
  host: RunnerHost,
  { ESLint, findFiles }: Internals,
  options: Options,
  hasFixFlag: boolean,
): Interception {
  const isLifted = options.ignore === false;
  const ask = createAsker(host, undefined, isLifted ? { tool: "git", gitignore: false } : {});
  const invocation = ask((opened) => opened);
  const { selection } = invocation.options;
  // `--fix-dry-run` sets the option too.
  const access = { writes: hasFixFlag && Boolean(options.fix) };
  const guard = new Guard(ask, access);
  const createPlainEngine = () => new ESLint({ ...options, concurrency: undefined });
  const run: Run = { host, invocation, access, guard, options, findFiles, createPlainEngine };

  return {
    options: {
      ...withIgnores(options, guard.isIgnored),
      ...(selection && { errorOnUnmatchedPattern: false }),
    },
    blockOptions: guard.blockOptions,
    attach: (engine) => (isLifted && !selection ? engine : intercept(engine, run, ask)),
  };
}

function intercept(engine: Engine, run: Run, ask: Ask): Engine {
  const plain = { files: engine.lintFiles.bind(engine), text: engine.lintText.bind(engine) };
  engine.lintFiles = (patterns) =>
    patterns.length === 0 && run.options.passOnNoPatterns && !run.host.isAboutChanges
      ? plain.files(patterns)
      : lintFiles(run, patterns.length > 0 ? patterns : ["."], plain.files);

  engine.lintText = async (text, options) => {
    const { filePath } = options;
    const reason = filePath && ask((opened) => describeIgnoredInput(opened, filePath, WAY_OUT));
    run.guard.expectInput(filePath);
    if (!reason) return plain.text(text, options);
    run.host.notify(reason);
    return [];
  };
  return engine;
}
