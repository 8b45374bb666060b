import { devNull } from "node:os";
import {
  createAsker,
  describeIgnoredInput,
  isSet,
  lastValueOf,
  planLinting,
  readTypedArguments,
  spellPath,
  wordsOf,
  type FlagTable,
  type Linter,
  type NodePackage,
  type RunnerHost,
} from "@monoignore/adapter";
import { findFileUp, isFile, platform, type Invocation } from "@monoignore/core";
import { FLAT_CONFIGS } from "../eslint-versions";
import { hideFromSearch } from "./eslintrc-search";
import { WAY_OUT } from "./lint-files";
import { liftDefaultIgnores, narrowToKeptFiles } from "./public-patterns";

const FLAGS: FlagTable = {
  switches: `cache color config-lookup debug env-info error-on-unmatched-pattern eslintrc
    exit-on-fatal-error fix fix-dry-run h help ignore init inline-config inspect-config mcp
    pass-on-no-patterns pass-on-unpruned-suppressions prune-suppressions quiet
    report-unused-disable-directives stats stdin suppress-all v version warn-ignored`,
  withValue: `c cache-file cache-location cache-strategy concurrency config env ext f fix-type flag
    format global ignore-path ignore-pattern max-warnings o output-file parser parser-options plugin
    print-config report-unused-disable-directives-severity report-unused-inline-configs
    resolve-plugins-relative-to rule rulesdir stdin-filename suppress-rule suppressions-location`,
};

const LINT_NOTHING = ["h", "help", "v", "version", "env-info", "print-config", "init", "mcp"];

const FORGIVE_EMPTY = "--no-error-on-unmatched-pattern";
/**
 * Arguments that match no file. With them ESLint still gives the empty report that `--format` and
 * `--output-file` promise.
 */
const NOTHING = ["monoignore-has-no-kept-file", FORGIVE_EMPTY];

/** The arguments for an ESLint whose private parts are not used. */
export async function planPublicRoute(
  eslint: NodePackage,
  isFlat: boolean,
  args: readonly string[],
  host: RunnerHost,
): Promise<readonly string[]> {
  const given = readTypedArguments(eslint, args, FLAGS);
  const hasNoTarget = given.targets.length === 0;
  if (LINT_NOTHING.some((name) => isSet(given, name))) return args;
  const isInput = isSet(given, "stdin");
  // With no target, ESLint 8 lints nothing in eslintrc mode. Otherwise it takes the working directory.
  const needsTarget =
    (!isFlat && parseInt(eslint.version) < 9) || isSet(given, "pass-on-no-patterns");
  if (hasNoTarget && needsTarget && !isInput && !host.isAboutChanges) return args;

  const isLifted = lastValueOf(given, "ignore") === "false";
  const ask = createAsker(host, undefined, isLifted ? { tool: "git", gitignore: false } : {});
  const invocation = ask((opened) => opened);
  const { cwd, options } = invocation;
  if (isLifted && !options.selection) return hasNoTarget && !isInput ? [".", ...args] : args;

  // Our verdicts include `.eslintignore`, and a deeper one may have overruled it.
  const readsOwnFile = !isFlat && !isSet(given, "ignore-path") && isFile(`${cwd}/.eslintignore`);
  const ownFileOff = readsOwnFile ? [`--ignore-path=${devNull}`] : [];
  const doNothing = (reason: string | undefined) => {
    if (reason) host.notify(reason);
    return [...NOTHING, ...wordsOf(given, "stdin", "stdin-filename")];
  };

  if (isInput) {
    const name = lastValueOf(given, "stdin-filename");
    const reason = name && describeIgnoredInput(invocation, name, WAY_OUT);
    const lifts = liftDefaultIgnores(invocation, name ? [platform.resolve(cwd, name)] : [], isFlat);
    return reason ? doNothing(reason) : [...ownFileOff, ...lifts, ...args];
  }

  const plan = await planLinting(invocation, hasNoTarget ? ["."] : given.targets, {
    installed: eslint,
    base: cwd,
    syntax: isFlat ? "glob" : "gitignore",
    access: { writes: isSet(given, "fix") },
    followsLinks: true,
    hidesIgnoreFiles: false,
    nothingToDo: WAY_OUT,
    trial: describeTrial(invocation, isFlat),
  });
  if (plan.targets.length === 0) return doNothing(plan.reason);

  // `--no-ignore` switches our patterns off with all others.
  const isExact = !plan.reachesOutside && plan.shadowed.length === 0 && !isLifted;
  const usesList = isExact && (isFlat || !plan.isSlow);
  const isNarrowed = isFlat && !usesList;
  if (!isFlat && !usesList) hideFromSearch(eslint, plan.listing);
  const targets = isNarrowed
    ? narrowToKeptFiles(plan)
    : plan.targets.map(({ argument }) => argument);

  // A mistyped target stays an error.
  const mistyped = plan.targets.find(
    ({ kind, files }) => kind === "missing" || (kind === "glob" && !files.length),
  );
  if (isNarrowed && mistyped?.kind === "glob") targets.push(spellPath(mistyped.argument, "glob"));
  if (targets.length === 0) return doNothing(undefined);
  const mayBeEmpty = (isNarrowed || options.selection) && !mistyped;
  // The last pattern that matches decides, so no `!` of the user's lifts ours.
  return [
    ...targets,
    ...ownFileOff,
    ...liftDefaultIgnores(invocation, plan.listing.kept, isFlat),
    ...wordsOf(given),
    ...(mayBeEmpty ? [FORGIVE_EMPTY] : []),
    ...(usesList ? await plan.confirmFlags() : []),
  ];
}

/**
 * The trial repeats the real path from the config to the working directory, since ESLint puts that
 * in front of each pattern.
 */
function describeTrial({ cwd, top }: Invocation, isFlat: boolean): Linter["trial"] {
  const config = isFlat ? findFileUp(FLAT_CONFIGS, cwd) : undefined;
  const configs: Record<string, string> = isFlat
    ? { "eslint.config.js": "module.exports = [{}];", "package.json": "{}" }
    : { ".eslintrc.json": '{ "root": true, "ignorePatterns": ["!.*"] }' };
  const folder = platform.within(config ? platform.dirname(config) : top.path, cwd);
  const lift = isFlat ? "!**/node_modules/" : "!**/node_modules/*";
  return { extension: ".js", configs, folder, args: [".", "--fix", `--ignore-pattern=${lift}`] };
}
