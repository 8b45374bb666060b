import {
  asPathArgument,
  expandTargets,
  flagWordsOf,
  isOn,
  lastValueOf,
  openRun,
  prepareFormatter,
  reportIfInputIgnored,
  reportNothingToDo,
  runInThisProcess,
  toUnmatchable,
  warnOfLink,
  WITHOUT_IGNORE_FILES,
  type ExpandedTarget,
  type Formatter,
  type Runner,
  type RunnerHost,
} from "@monoignore/adapter";
import { platform } from "@monoignore/core";
import { NODE_MODULES } from "../config-entry";
import { silenceIgnoreFileWarning } from "../eslint-api";
import { readArguments } from "../eslint-arguments";
import { usesFlatConfig, versions } from "../eslint-versions";
import { patchEslint } from "./eslint-internal-route";
import { hideFromEslintrcSearch, liftEslintrcIgnores, nameFiles } from "./eslint-public-route";

const FORGIVE_EMPTY = "--no-error-on-unmatched-pattern";

export const runner: Runner = async (args, host) => {
  const eslint = prepareFormatter(versions, host);
  silenceIgnoreFileWarning();
  return runInThisProcess(eslint, await planArguments(eslint, args, host));
};

/** Returns the arguments that make ESLint do what `args` ask for, but skip the ignored files. */
async function planArguments(formatter: Formatter, args: readonly string[], host: RunnerHost) {
  const given = readArguments(formatter, args);
  if (lastValueOf(given, "print-config")) return args;
  // These flags lint nothing. The target that matches no file keeps it so if a later flag undoes one.
  if (isOn(given, "h", "help", "v", "version", "env-info", "init", "mcp"))
    return ["no-kept-file", ...flagWordsOf(given)];

  const isFlat = usesFlatConfig(formatter, host.cwd);
  const isInput = args.includes("--stdin");
  const lacksTarget = given.targets.length === 0 && !isInput;
  // With no target, ESLint 8 lints nothing, and ESLint 9 fails in eslintrc mode. Only flat mode
  // from version 9 on takes the working directory.
  const needsTarget =
    !isFlat || parseInt(formatter.version) < 9 || isOn(given, "pass-on-no-patterns");
  if (lacksTarget && needsTarget && !host.isAboutChanges) return args;

  const liftsRules = lastValueOf(given, "ignore") === "false";
  const access = { writes: isOn(given, "fix") };
  const parts = { host, formatter, access, flagThatLifts: () => "--no-ignore" };
  const run = openRun(parts, undefined, liftsRules ? WITHOUT_IGNORE_FILES : {});
  const { selection } = run.invocation.options;
  if (liftsRules && !selection) return lacksTarget ? [".", ...args] : args;

  // `--no-ignore` would switch our config entry off with all others, so the files are named then.
  const mayPatch = formatter.isTested && isFlat && !liftsRules;
  const ownIgnoresOff = (files: readonly string[]) =>
    isFlat ? [`--ignore-pattern=!${NODE_MODULES}`] : liftEslintrcIgnores(run, given, files);
  // These arguments match no file. ESLint is still run with them, because `--format` and
  // `--output-file` promise a report, even an empty one.
  const nothing = ["no-kept-file", FORGIVE_EMPTY, ...flagWordsOf(given, "stdin", "stdin-filename")];
  if (isInput) {
    const name = lastValueOf(given, "stdin-filename");
    if (reportIfInputIgnored(run, name)) return nothing;
    return mayPatch && patchEslint(run, []) ? args : [...ownIgnoresOff([name ?? "."]), ...args];
  }

  const expanded = expandTargets(run, lacksTarget ? ["."] : given.targets, {
    followsLinksTo: isFlat ? "files" : "folders",
  });
  const isPatched = mayPatch && patchEslint(run, expanded);
  if (!isPatched) for (const link of expanded.flatMap(({ links }) => links)) warnOfLink(run, link);
  const targets = expanded.filter(({ isDropped }) => !isDropped);
  if (targets.length === 0) reportNothingToDo(run, expanded);

  if (!isFlat) hideFromEslintrcSearch(run);
  const isNamed = isFlat && !isPatched;
  const words = isNamed ? await nameFiles(run, given, targets) : targets.flatMap(toSearchWords);
  if (words.length === 0) return nothing;
  // Under --since or --staged a target may be left with no file, but a mistyped one is an error.
  const missing = selection && targets.find(({ kind }) => kind === "missing");
  if (missing && lastValueOf(given, "error-on-unmatched-pattern") !== "false")
    return [toUnmatchable(missing), ...flagWordsOf(given)];
  return [
    ...words,
    ...(isPatched ? [] : ownIgnoresOff(targets.flatMap(({ files }) => files))),
    ...(selection ? [FORGIVE_EMPTY] : []),
    ...flagWordsOf(given),
  ];
}

/**
 * Returns a target for ESLint's own search. The search would take a backslash in a folder's name
 * for a separator, so such a folder is replaced by its files, which ESLint opens without a search.
 */
function toSearchWords({ kind, argument, files }: ExpandedTarget): string[] {
  const isMisread = kind === "folder" && files[0] && platform.toSlashes(argument).includes("\\");
  return isMisread ? files.map(asPathArgument) : [argument];
}
