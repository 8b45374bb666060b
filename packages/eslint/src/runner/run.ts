import { createRequire } from "node:module";
import {
  createAsker,
  describeIgnoredInput,
  describeNothingToDo,
  isOffLimits,
  requireNodePackage,
  runInThisProcess,
  standHookDown,
  surveyTarget,
  type NodePackage,
  type Runner,
  type RunnerHost,
  type SurveyedTarget,
} from "@monoignore/adapter";
import { MonoignoreError, platform } from "@monoignore/core";
import { createConfigEntry } from "../hook/hook";
import { profile } from "../profile";

// ESLint runs in this process, parses its own arguments and does its own walk, with the config
// hook added to every config that it loads. A list of files would not do: ESLint lints a named
// file that its walk would have pruned, such as a fixture with a config of its own.

interface LintResult {
  readonly filePath: string;
  readonly messages: readonly { readonly message: string }[];
}

interface Engine {
  lintFiles: (this: Engine, patterns: string[]) => Promise<LintResult[]>;
  lintText: (this: Engine, text: string, options: { filePath?: string }) => Promise<LintResult[]>;
}

interface ConfigArray extends Array<object> {
  normalize: (this: ConfigArray, context?: unknown) => unknown;
}

export const run: Runner = async (args, host) => {
  const eslint = await requireNodePackage("eslint", 9, host.cwd);
  standHookDown(profile.name);
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const ignoreFlag = flags.findLast((flag) => /^--(no-)?ignore(=|$)/.test(flag)) ?? "";
  if (/^--(no-ignore(=true)?|ignore=false)$/.test(ignoreFlag))
    return runInThisProcess(eslint, args);
  if (process.env.ESLINT_USE_FLAT_CONFIG === "false" && parseInt(eslint.version) < 10) {
    throw new MonoignoreError(
      "ESLint's eslintrc mode is not supported; unset ESLINT_USE_FLAT_CONFIG",
    );
  }

  const ask = createAsker(host);
  // What the survey found to be kept needs no second look at the disk.
  const kept = new Set<string>();
  const guard = (path: string) =>
    !kept.has(platform.toSlashes(path)) && ask((invocation) => isOffLimits(invocation, path));
  const { engine, configArray } = loadClasses(eslint);

  const { normalize } = configArray;
  configArray.normalize = function (context) {
    if (Object.isExtensible(this)) this.push(createConfigEntry(guard));
    return normalize.call(this, context);
  };

  const { lintFiles, lintText } = engine;
  engine.lintFiles = async function (patterns) {
    if (patterns.length === 0 && flags.includes("--pass-on-no-patterns")) return [];
    const typed = patterns.length > 0 ? patterns : ["."];
    const surveyed = ask((invocation) => typed.map((pattern) => surveyTarget(invocation, pattern)));
    for (const { files } of surveyed)
      for (const file of files) kept.add(platform.resolve(host.cwd, file));
    const results = await lintLiveTargets(surveyed, (live) => lintFiles.call(this, live), host);
    // Fixes are written from the results, so this holds even if the hook were to go unheeded.
    return results.filter((result) => !isUnhandledType(result) && !guard(result.filePath));
  };
  engine.lintText = async function (text, options) {
    const { filePath } = options;
    const reason = filePath && ask((invocation) => describeIgnoredInput(invocation, filePath));
    if (!reason) return lintText.call(this, text, options);
    host.notify(reason);
    return [];
  };

  silenceIgnoreFileWarning();
  return runInThisProcess(eslint, args);
};

function loadClasses({ directory, bin, version }: NodePackage): {
  engine: Engine;
  configArray: ConfigArray;
} {
  const load = createRequire(bin) as (file: string) => Record<string, { prototype: unknown }>;
  try {
    return {
      engine: load(`${directory}/lib/api.js`).ESLint!.prototype as Engine,
      configArray: load(`${directory}/lib/config/flat-config-array.js`).FlatConfigArray!
        .prototype as ConfigArray,
    };
  } catch (error) {
    throw new MonoignoreError(`cannot drive eslint ${version}: ${String(error).split("\n")[0]}`);
  }
}

async function lintLiveTargets(
  surveyed: readonly SurveyedTarget[],
  lint: (patterns: string[]) => Promise<LintResult[]>,
  host: RunnerHost,
): Promise<LintResult[]> {
  let live = surveyed.filter((target) => !target.isSpent);
  while (live.length > 0) {
    try {
      return await lint(live.flatMap(patternsFor));
    } catch (error) {
      // A folder with no kept file of a type that ESLint handles is spent as well, and no error.
      const { messageTemplate, messageData } = error as {
        messageTemplate?: string;
        messageData?: { pattern?: string };
      };
      const spent = live.find(
        ({ argument, ignored }) => ignored && platform.toSlashes(argument) === messageData?.pattern,
      );
      if (!spent || !/^all-(matched-)?files-ignored$/.test(messageTemplate ?? "")) throw error;
      live = live.filter((target) => target !== spent);
    }
  }
  const ignored = surveyed.find((target) => target.ignored)?.ignored;
  if (ignored) host.notify(describeNothingToDo(host.open(), ignored));
  return [];
}

/** ESLint turns a folder into a glob, and takes a backslash in its name for a separator. */
function patternsFor({ target, argument, files }: SurveyedTarget): readonly string[] {
  return target.kind === "path" && target.entry.path.includes("\\") ? files : [argument];
}

function isUnhandledType({ messages }: LintResult): boolean {
  return messages[0]?.message === "File ignored because no matching configuration was supplied.";
}

/** ESLint warns that it does not read `.eslintignore`; here, the file does count. */
function silenceIgnoreFileWarning(): void {
  const emitWarning = process.emitWarning.bind(process) as (...args: unknown[]) => void;
  process.emitWarning = (...args: unknown[]) => {
    if (args[1] !== "ESLintIgnoreWarning") emitWarning(...args);
  };
}
