import { devNull } from "node:os";
import { isatty } from "node:tty";
import {
  standHookDown,
  cannotDrive,
  describeIgnoredInput,
  requireFormatter,
  runInThisProcess,
  type Runner,
  type RunnerHost,
} from "@monoignore/adapter";
import { IGNORE_FILE, profile } from "../stylelint-profile";
import { versions } from "../versions";
import { parse, readCommandLine } from "./arguments";
import { findKeptFiles, type GlobbingRun, type Plan, type Run } from "./files";
import { Globber } from "./globber";
import { fixInput } from "./input";
import { loadInternals } from "./internals";
import { explainNoFiles, NOTHING, WAY_OUT } from "./no-files";
import { readPublicly } from "./public-arguments";
import { planPublicRoute } from "./public-route";
import { openRun } from "./run";
import { findStyleSheets } from "./style-sheets";

// Stylelint lints every file that its targets match, whatever its type, so the list of the kept
// ones makes the same run. It runs in this process, where no command line has to hold that list.

export const runner: Runner = async (typed, host) => {
  const stylelint = requireFormatter(versions, host.cwd);
  standHookDown(profile.name, host.flags);
  const internals = stylelint.isTested ? await loadInternals(stylelint) : undefined;
  const line = internals ? readCommandLine(internals, typed) : readPublicly(stylelint, typed);
  if (line.lintsNothing) return runInThisProcess(stylelint, typed);

  const opened = openRun(host, stylelint, line);
  const lacksPath = host.isAboutChanges && line.targets.length === 0 && !line.asksForInput;
  const targets = lacksPath ? await findStyleSheets(opened, stylelint) : line.targets;
  const run = { ...opened, line: { ...line, targets } };
  if (lacksPath && targets.length === 0)
    host.notify("nothing to do: no kept style sheet is selected");
  let plan: Plan;
  if (targets.length === 0) plan = lacksPath ? NOTHING : await planInput(run, host);
  else if (internals)
    plan = await planFiles(
      { ...run, globber: new Globber(internals, line.globOptions, host.cwd) },
      host,
    );
  else plan = await planPublicRoute(run, stylelint, host);

  const args = [...plan.targets, ...line.flags, ...(plan.flags ?? []), ...ownIgnoreFileOff(run)];
  if (internals && parse(internals, args).targets.length !== plan.targets.length)
    throw cannotDrive(stylelint, "its targets cannot be told from its flags");
  if (!plan.fixesInput) return runInThisProcess(stylelint, args);
  standHookDown(profile.name, host.flags, "child");
  return fixInput(stylelint, args, host);
};

async function planFiles(opened: GlobbingRun, host: RunnerHost): Promise<Plan> {
  const targets: string[] = [];
  for (const file of await findKeptFiles(opened, opened.line.targets))
    targets.push(await opened.globber.spell(file));
  if (targets.length > 0) return { targets, flags: defaultIgnoresOff(opened) };

  const outcome = await explainNoFiles(opened);
  if (!outcome.isDropped) return outcome;
  if (outcome.reason) host.notify(outcome.reason);
  return NOTHING;
}

async function planInput(opened: Run, host: RunnerHost): Promise<Plan> {
  const { stdinFilename: name } = opened.line;
  const fixesInput = !isatty(0) && (await opened.fixes(name ?? "input.css"));
  const reason = name && describeIgnoredInput(opened.invocation, name, WAY_OUT);
  if (!reason) return { targets: [], flags: defaultIgnoresOff(opened), fixesInput };
  host.notify(reason);
  if (fixesInput) host.echoInput();
  return NOTHING;
}

/**
 * Stops Stylelint from reading `.stylelintignore` itself. Our verdicts include that file, and a
 * deeper one may have overruled it.
 */
function ownIgnoreFileOff({ line, invocation }: Run): string[] {
  const isLayered = invocation.settings.toolFiles.includes(IGNORE_FILE);
  return isLayered && !line.hasIgnorePath ? [`--ignore-path=${devNull}`] : [];
}

function defaultIgnoresOff({ keepsDefaultIgnores }: Run): string[] {
  return keepsDefaultIgnores ? [] : ["--disable-default-ignores"];
}
