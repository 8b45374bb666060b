import { devNull } from "node:os";
import { isatty } from "node:tty";
import { pathToFileURL } from "node:url";
import {
  cannotDrive,
  describeIgnoredInput,
  type NodePackage,
  type Runner,
  type RunnerHost,
} from "@monoignore/adapter";
import { IGNORE_FILE } from "../profile";
import { requireStylelint } from "../versions";
import { parse, readCommandLine } from "./arguments";
import { findKeptFiles, type Run } from "./files";
import { fixInput } from "./input";
import { loadInternals } from "./internals";
import { explainNoFiles, NO_FILE, WAY_OUT } from "./no-files";
import { openRun } from "./run";

// Stylelint lints every file that its targets match, whatever its type, so the list of the kept
// ones makes the same run. It runs in this process, where no command line has to hold that list.

interface Plan {
  readonly targets: readonly string[];
  readonly flags?: readonly string[];
  readonly fixesInput?: boolean;
}

/** Still gives the empty report that `--formatter` and `--output-file` promise. */
const NOTHING: Plan = { targets: [NO_FILE], flags: ["--allow-empty-input"] };

export const runner: Runner = async (typed, host) => {
  const stylelint = requireStylelint(host.cwd);
  const internals = await loadInternals(stylelint);
  const line = readCommandLine(internals, typed);
  if (line.lintsNothing) return start(stylelint, typed);

  const opened = openRun(host, internals, line);
  const plan = await (line.targets.length > 0 ? planFiles : planInput)(opened, host);
  const args = [...plan.targets, ...line.flags, ...(plan.flags ?? []), ...ownIgnoreFileOff(opened)];
  if (parse(internals, args).targets.length !== plan.targets.length)
    throw cannotDrive(stylelint, "its targets cannot be told from its flags");
  return plan.fixesInput ? fixInput(stylelint, args, host) : start(stylelint, args);
};

async function planFiles(opened: Run, host: RunnerHost): Promise<Plan> {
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

async function start({ bin }: NodePackage, args: readonly string[]): Promise<undefined> {
  process.argv = [process.execPath, bin, ...args];
  await import(pathToFileURL(bin).href);
  return undefined;
}
