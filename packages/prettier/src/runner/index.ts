import { readFileSync } from "node:fs";
import {
  asMinimatchGlob,
  describeIgnoredInput,
  expandTargets,
  isOn,
  lastValueOf,
  prepareFormatter,
  reportIfInputIgnored,
  reportNothingToDo,
  warnOfLink,
  type ExpandedTarget,
  type Runner,
} from "@monoignore/adapter";
import { isDirectory } from "@monoignore/core";
import { versions } from "../prettier-package";
import { createClassicRoute, findInternals } from "./classic-cli-route";
import { canPatchNewCli, createNewCliRoute } from "./new-cli-route";
import { chooseCommandLine, readArguments } from "./prettier-arguments";
import { createPublicRoute } from "./prettier-public-route";
import {
  createFileTypeTest,
  lacksParser,
  openPrettierRun,
  startOnKeptInput,
  startPrettier,
  type PrettierRun,
  type Route,
} from "./prettier-run";

export const runner: Runner = async (args, host) => {
  const prettier = prepareFormatter(versions, host);
  const chosen = chooseCommandLine(prettier, args);
  const internals =
    prettier.isTested && !chosen.isNewCli ? await findInternals(prettier) : undefined;
  const isTested = chosen.isNewCli
    ? prettier.isTested && canPatchNewCli(prettier)
    : internals !== undefined;
  const line = { ...chosen, isTested };
  const given = await readArguments(prettier, line);
  const run = openPrettierRun(host, prettier, line, given);

  // Prettier gets no target with these flags, so it can write nothing even if a later version gives
  // them another meaning.
  if (isOn(given, "h", "help", "v", "version", "support-info")) return startPrettier(run, []);

  let route = createPublicRoute(run);
  if (isTested)
    route = internals ? createClassicRoute(run, internals) : createNewCliRoute(run, route);
  // Prettier takes an empty argument for the working directory.
  const targets = given.targets.map((typed) => typed || ".");
  const takesNoFiles = isOn(given, "stdin-filepath", "file-info", "find-config-path");
  if (host.isAboutChanges && targets.length === 0 && !takesNoFiles) targets.push(".");
  return targets.length > 0 ? runOnTargets(run, route, targets) : runOnInput(run, route);
};

const onlyChecks = ({ given }: PrettierRun) => isOn(given, "c", "check", "l", "list-different");

/** Drops the targets that have no kept file, and leaves the rest to Prettier. */
async function runOnTargets(run: PrettierRun, route: Route, typed: readonly string[]) {
  const { isNewCli } = run.line;
  const { selection } = run.invocation.options;
  const expanded = await expandTargets(run, typed, {
    ...route,
    negations: run.negations,
    isWanted: run.isWanted,
    translateGlob: asMinimatchGlob,
    followsLinksTo: run.isPrettier2 ? "folders" : "nothing",
  });
  if (run.isPrettier2) await warnOfLinks(run, expanded);

  // The new command line is given even a dropped glob, because it would read a `!glob` that is left
  // alone as "all other files".
  const passed: ExpandedTarget[] = [];
  for (const target of expanded)
    if (
      target.isDropped ? isNewCli && target.kind === "glob" : !(await skipIfNoParser(run, target))
    )
      passed.push(target);
  // Under --since or --staged, Prettier is started even for a glob in which monoignore found no
  // selected file. Prettier may read the glob differently, and skipping it would wrongly report
  // that nothing had changed.
  const hasWork = passed.some(
    ({ kind, isDropped }) => kind !== "negation" && (!isDropped || selection),
  );
  if (!hasWork && expanded.some(({ kind }) => kind !== "negation")) return doNothing(run, expanded);

  // --since or --staged may leave a target with no file, which is no error. A mistyped target still
  // is one, though on the new command line only if all targets match nothing.
  const isMistyped = isNewCli
    ? expanded.every(({ kind }) => kind === "missing" || kind === "negation") && hasWork
    : passed.some(({ kind }) => kind === "missing");
  return route.start(passed, selection && !isMistyped ? ["--no-error-on-unmatched-pattern"] : []);
}

/** Warns of each link that plain Prettier 2 would have followed, and that this run may not. */
async function warnOfLinks(run: PrettierRun, targets: readonly ExpandedTarget[]) {
  for (const { kind, links } of targets.filter((target) => target.links.length > 0)) {
    const takesType = await createFileTypeTest(run);
    for (const link of links.filter(run.isWanted))
      if (kind === "glob" || isDirectory(link) || (await takesType(link))) warnOfLink(run, link);
  }
}

/**
 * In a run that writes, skips a named file that Prettier has no parser for, and says so. A commit
 * hook names every staged file, and the classic command line would fail on such a one.
 */
async function skipIfNoParser(run: PrettierRun, { kind, typed }: ExpandedTarget): Promise<boolean> {
  const mayFail =
    kind === "file" &&
    run.access.writes &&
    !run.line.isNewCli &&
    !isOn(run.given, "u", "ignore-unknown");
  if (!mayFail || !(await lacksParser(run, typed))) return false;
  run.host.notify(`skipped ${typed}: Prettier has no parser for it`);
  return true;
}

function doNothing(run: PrettierRun, targets: readonly ExpandedTarget[]): number {
  reportNothingToDo(run, targets);
  // An ignored file is printed unchanged, as plain Prettier does, so that `prettier FILE > COPY`
  // never makes an empty copy.
  const printsFiles = !run.access.writes && !onlyChecks(run) && !isOn(run.given, "debug-check");
  for (const { kind, typed, ignored } of printsFiles ? targets : [])
    if (kind === "file" && ignored) run.host.print(readFileSync(typed));
  return 0;
}

/** Handles a run with no target, which is about standard input or the one path of `--file-info`. */
async function runOnInput(run: PrettierRun, route: Route): Promise<number | undefined> {
  const { given, host, line } = run;
  const described = line.isNewCli ? undefined : lastValueOf(given, "file-info");
  if (described) {
    if (!describeIgnoredInput(run, described)) return startOnKeptInput(run);
    host.print('{ "ignored": true, "inferredParser": null }\n');
    return 0;
  }

  const path = lastValueOf(given, "stdin-filepath");
  if (!reportIfInputIgnored(run, path)) {
    // For an unknown type under `--ignore-unknown`, Prettier would print nothing and succeed, and
    // an editor would then empty the file.
    const dropsUnknown = !line.isNewCli && isOn(given, "u", "ignore-unknown") && !onlyChecks(run);
    if (!path || !dropsUnknown || !(await lacksParser(run, path))) return route.start([], []);
    host.notify(`nothing to do: Prettier has no parser for ${path}`);
  }
  host.echoInput();
  return 0;
}
