// On this route ESLint parses its own arguments and does its own search, with monoignore's ignore
// test added to its options. A list of files would not do, because ESLint lints a named file that
// its search would have skipped, such as a fixture with a config of its own.
// https://github.com/eslint/eslint/blob/main/lib/eslint/eslint.js

import { pathToFileURL } from "node:url";
import {
  childScript,
  exitOnError,
  expandTargets,
  mustSkip,
  openRun,
  reportIfInputIgnored,
  reportNothingToDo,
  unexpectedInternalsError,
  warnOfLink,
  warnOfSkip,
  WITHOUT_IGNORE_FILES,
  type ExpandedTarget,
  type Formatter,
  type FormatterRun,
  type RunnerHost,
} from "@monoignore/adapter";
import { Invocation, MonoignoreError, platform, type InvocationOptions } from "@monoignore/core";
import { isBlockIgnored, isCodeBlock } from "../code-blocks";
import {
  loadInternals,
  withIgnores,
  type Engine,
  type Internals,
  type LintResult,
  type Options,
} from "./eslint-internals";

interface EslintRun extends FormatterRun {
  readonly internals: Internals;
  /** ESLint has parsed these options from its command line, so this route parses no flag itself. */
  readonly options: Options;
  /**
   * These files were already found not to be ignored when the command line's paths and globs were
   * expanded, so they are not checked again.
   */
  readonly keptFiles: Set<string>;
}

const NO_CONFIG_WARNING = "File ignored because no matching configuration was supplied.";

/**
 * Makes ESLint's command line skip ignored files. Returns false, and changes nothing, if its
 * internals are not as expected.
 */
export function patchEslint(formatter: Formatter, host: RunnerHost, hasFixFlag: boolean): boolean {
  const internals = loadInternals(formatter, host.cwd);
  if (!internals) return false;
  const { ESLint } = internals;
  let isIntercepted = false;
  const intercept = (options: Options) => {
    isIntercepted = true;
    // The flag is needed as well as the option, because `--fix-dry-run` sets the option too.
    const access = { writes: hasFixFlag && Boolean(options.fix) };
    const parts = {
      host,
      formatter,
      access,
      internals,
      options,
      keptFiles: new Set<string>(),
      flagThatLifts: () => "--no-ignore",
    };
    return prepareEngine(
      openRun(parts, undefined, options.ignore === false ? WITHOUT_IGNORE_FILES : {}),
    );
  };

  return internals.substitute(
    class extends ESLint {
      constructor(given: Options) {
        const { options, attach } = intercept(given);
        super(options);
        attach(this);
      }

      static override async fromOptionsModule(url: URL, ...rest: unknown[]): Promise<Engine> {
        const { options, blockOptions, attach } = intercept(await importOptions(url));
        const wrapped = await wrapOptionsModule(url, options, blockOptions);
        return attach(await ESLint.fromOptionsModule(wrapped, ...rest));
      }

      static override outputFixes(results: LintResult[]): Promise<void> {
        if (!isIntercepted)
          host.fail(unexpectedInternalsError(formatter, "it chose its files without monoignore"));
        return ESLint.outputFixes(results);
      }
    },
  );
}

/**
 * Returns the options to start ESLint with, and `attach`, which makes an engine with those options
 * expand its targets before it lints.
 */
function prepareEngine(run: EslintRun) {
  const { invocation, options } = run;
  // Code blocks are checked without the selection of --since or --staged, since git lists no code
  // blocks. These options are plain data, so that a worker thread can be given them too.
  const { tool, profiles, cwd, root, gitignore, readsIgnoreFiles, selection } = invocation.options;
  const blockOptions = { tool, profiles, cwd, root, gitignore, readsIgnoreFiles };
  let blocks: Invocation | undefined;
  /**
   * This is set once ESLint lints standard input, which need not be on disk and may have no name.
   */
  let input: { readonly path: string | undefined } | undefined;

  const isIgnored = (nativePath: string) =>
    exitOnError(run, () => {
      const path = platform.toSlashes(nativePath);
      if (run.keptFiles.has(path)) return false;
      if (input ? input.path && path.startsWith(`${input.path}/`) : isCodeBlock(path))
        return isBlockIgnored((blocks ??= new Invocation(blockOptions)), path);
      return !input && mustSkip(invocation, path, run.access);
    });

  const attach = (engine: Engine): Engine => {
    if (options.ignore === false && !selection) return engine;
    const plain = { files: engine.lintFiles.bind(engine), text: engine.lintText.bind(engine) };
    engine.lintFiles = async (typed) => {
      if (typed.length === 0 && options.passOnNoPatterns && !run.host.isAboutChanges)
        return plain.files(typed);
      const results = await lintTargets(run, typed.length > 0 ? typed : ["."], plain.files);
      // ESLint writes its fixes from these results. Filtering them keeps an ignored file safe even
      // if our config entry had no effect.
      return results.filter((it) => !isIgnored(it.filePath) && !skipIfNoConfig(run, it));
    };
    engine.lintText = async (text, given) => {
      input = { path: given.filePath && platform.resolve(given.filePath) };
      return exitOnError(run, () => reportIfInputIgnored(run, given.filePath))
        ? []
        : plain.text(text, given);
    };
    return engine;
  };

  const forgiving = selection && { errorOnUnmatchedPattern: false };
  return { options: { ...withIgnores(options, isIgnored), ...forgiving }, blockOptions, attach };
}

/** Drops the targets that have no kept file, and leaves the rest to ESLint's own search. */
async function lintTargets(
  run: EslintRun,
  typed: readonly string[],
  lint: Engine["lintFiles"],
): Promise<LintResult[]> {
  const { invocation, internals, options } = run;
  const targets = await expandTargets(run, typed, {
    followsLinksTo: "files",
    globber: internals.findFiles,
  }).catch((error: unknown) => {
    throw error instanceof MonoignoreError ? run.host.fail(error) : error;
  });
  const filesOf = ({ files }: ExpandedTarget) =>
    files.map((file) => platform.resolve(invocation.cwd, file));
  for (const file of targets.flatMap(filesOf)) run.keptFiles.add(file);

  // An ESLint with only the user's config says which files a search would take without monoignore.
  let plain: Engine | undefined;
  const wouldLint = async (file: string) =>
    !(await (plain ??= new internals.ESLint({ ...options, concurrency: undefined })).isPathIgnored(
      file,
    ));
  for (const link of targets.flatMap(({ links }) => links))
    if (await wouldLint(link)) warnOfLink(run, link);

  // Under --since or --staged, ESLint is told to forgive a target with no file. A mistyped target
  // is still an error, which ESLint's own search throws here.
  const { selection } = invocation.options;
  const missing = targets.find(({ kind }) => kind === "missing");
  if (selection && missing && options.errorOnUnmatchedPattern !== false)
    await internals.findFiles(missing.typed, () => false, true);

  const patterns: string[] = [];
  for (const target of targets.filter(({ isDropped }) => !isDropped)) {
    if (options.ignore === false) {
      // `--no-ignore` switches our config entry off with all others, so the selected files are
      // named.
      for (const file of filesOf(target))
        if (target.kind === "file" || (await wouldLint(file))) patterns.push(file);
    } else if (
      target.kind !== "glob" &&
      target.files[0] &&
      platform.toSlashes(target.argument).includes("\\")
    ) {
      // ESLint would take the backslash in this target's name for a separator when it searches the
      // folder. So it gets the names of the target's files, which it opens without a search.
      for (const file of filesOf(target)) patterns.push(file);
    } else patterns.push(target.argument);
  }
  if (patterns.length > 0)
    return lint(patterns).catch((error: unknown) => rethrowAsOnTwin(error, targets));
  reportNothingToDo(run, targets);
  return [];
}

/**
 * For a target with no kept file, ESLint says "all files are ignored", because it has seen ignore
 * files or ignored ones. Without those it would say "no files found", so the error is changed to
 * that.
 */
function rethrowAsOnTwin(error: unknown, targets: readonly ExpandedTarget[]): never {
  const { messageTemplate = "", messageData } = (error ?? {}) as {
    messageTemplate?: string;
    messageData?: { pattern?: string };
  };
  const target = targets.find(
    ({ argument }) => platform.toSlashes(argument) === messageData?.pattern,
  );
  if (target?.files.length === 0 && /^all-(matched-)?files-ignored$/.test(messageTemplate))
    Object.assign(error!, { messageTemplate: "file-not-found" });
  throw error;
}

/**
 * In a run that writes, skips a named file that no config matches, and says so. A commit hook names
 * every staged file, and ESLint's warning about such a one would fail `--max-warnings 0`.
 */
function skipIfNoConfig(run: FormatterRun, { filePath, messages }: LintResult): boolean {
  if (!run.access.writes || messages[0]?.message !== NO_CONFIG_WARNING) return false;
  warnOfSkip(run, filePath, "no ESLint configuration matches it");
  return true;
}

const importOptions = async (url: URL) =>
  ((await import(url.href)) as { default: Options }).default;

/**
 * Under `--concurrency`, every thread of ESLint imports its options from a module. This makes such
 * a module. It gives the options `own` to the main thread. The workers get the original options,
 * with an entry that skips ignored code blocks, such as those in Markdown.
 */
async function wrapOptionsModule(
  original: URL,
  own: Options,
  blockOptions: InvocationOptions,
): Promise<URL> {
  const source = `
    import { isMainThread } from "node:worker_threads";
    import options from ${JSON.stringify(original.href)};
    export default isMainThread
      ? {}
      : (await import(${JSON.stringify(pathToFileURL(childScript("eslint-worker")).href)}))
          .default.forWorker(options, ${JSON.stringify(blockOptions)});`;
  const url = new URL(`data:text/javascript;base64,${Buffer.from(source).toString("base64")}`);
  // A thread evaluates a module only once, so ESLint will import the very object that is filled
  // here.
  Object.assign(await importOptions(url), own);
  return url;
}
