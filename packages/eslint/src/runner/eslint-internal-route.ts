// On this route ESLint does its own search, with monoignore's ignore test added to its options.
// That is faster than to name the files, and it also covers code blocks, such as those in Markdown.
// https://github.com/eslint/eslint/blob/main/lib/eslint/eslint.js

import { pathToFileURL } from "node:url";
import {
  childScript,
  exitOnError,
  mustSkip,
  unexpectedInternalsError,
  warnOfLink,
  warnOfSkip,
  type ExpandedTarget,
  type FormatterRun,
} from "@monoignore/adapter";
import { Invocation, platform, type InvocationOptions } from "@monoignore/core";
import { isBlockIgnored, isCodeBlock } from "../code-blocks";
import {
  substituteEngine,
  withIgnores,
  type Engine,
  type EngineClass,
  type LintResult,
  type Options,
} from "./eslint-internals";

const NO_CONFIG_WARNING = "File ignored because no matching configuration was supplied.";

/**
 * Makes ESLint's command line skip ignored files. Returns false, and changes nothing, if its
 * internals are not as expected.
 */
export function patchEslint(run: FormatterRun, targets: readonly ExpandedTarget[]): boolean {
  const { invocation } = run;
  // Code blocks are checked without the selection of --since or --staged, since git lists no code
  // blocks. These options are plain data, so that a worker thread can be given them too.
  const { tool, profiles, cwd, root, gitignore, readsIgnoreFiles } = invocation.options;
  const blockOptions = { tool, profiles, cwd, root, gitignore, readsIgnoreFiles };
  let blocks: Invocation | undefined;
  const keptFiles = new Set(
    targets.flatMap(({ files }) => files.map((file) => platform.resolve(invocation.cwd, file))),
  );
  /** This is set once ESLint lints standard input, which need not be on disk and may have no name. */
  let input: { readonly path: string | undefined } | undefined;

  const isIgnored = (nativePath: string) =>
    exitOnError(run, () => {
      const path = platform.toSlashes(nativePath);
      if (keptFiles.has(path)) return false;
      if (input ? input.path && path.startsWith(`${input.path}/`) : isCodeBlock(path))
        return isBlockIgnored((blocks ??= new Invocation(blockOptions)), path);
      return !input && mustSkip(invocation, path, run.access);
    });

  let isAttached = false;
  function attach(engine: Engine, ESLint: EngineClass, options: Options): Engine {
    isAttached = true;
    const plain = { files: engine.lintFiles.bind(engine), text: engine.lintText.bind(engine) };
    engine.lintFiles = async (patterns) => {
      // An ESLint with only the user's config says which links it would have linted.
      let unpatched: Engine | undefined;
      for (const link of targets.flatMap(({ links }) => links)) {
        unpatched ??= new ESLint({ ...options, concurrency: undefined });
        if (!(await unpatched.isPathIgnored(link))) warnOfLink(run, link);
      }
      // ESLint writes its fixes from these results. Filtering them keeps an ignored file safe even
      // if our config entry had no effect.
      const results = await plain.files(patterns);
      return results.filter((it) => !isIgnored(it.filePath) && !skipIfNoConfig(run, it));
    };
    engine.lintText = (text, given) => {
      input = { path: given.filePath && platform.resolve(given.filePath) };
      return plain.text(text, given);
    };
    return engine;
  }

  return substituteEngine(
    run.formatter,
    (ESLint) =>
      class extends ESLint {
        constructor(options: Options) {
          super(withIgnores(options, isIgnored));
          attach(this, ESLint, options);
        }

        static override async fromOptionsModule(url: URL, ...rest: unknown[]): Promise<Engine> {
          const options = await importOptions(url);
          const own = await wrapOptionsModule(url, withIgnores(options, isIgnored), blockOptions);
          return attach(await ESLint.fromOptionsModule(own, ...rest), ESLint, options);
        }

        static override outputFixes(results: LintResult[]): Promise<void> {
          if (!isAttached)
            run.host.fail(
              unexpectedInternalsError(run.formatter, "it chose its files without monoignore"),
            );
          return ESLint.outputFixes(results);
        }
      },
  );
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
