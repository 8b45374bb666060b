import { spawnSync } from "node:child_process";
import { devNull } from "node:os";
import { buffer } from "node:stream/consumers";
import { isatty } from "node:tty";
import {
  asPathArgument,
  disableConfigHook,
  flagWordsOf,
  isOn,
  lastValueOf,
  prepareFormatter,
  reportIfInputIgnored,
  runInThisProcess,
  warnOfSkip,
  type Runner,
} from "@monoignore/adapter";
import {
  causeOf,
  isKeptFile,
  isRecord,
  MonoignoreError,
  platform,
  selectEntries,
} from "@monoignore/core";
import { readArguments } from "../stylelint-arguments";
import { resolveConfig } from "../stylelint-config";
import { versions } from "../stylelint-package";
import { IGNORE_FILE, profile } from "../stylelint-profile";
import { chooseFiles } from "./choose-files";
import {
  DEFAULT_IGNORES_OFF,
  LINT_NOTHING,
  openStylelintRun,
  wouldFix,
  type Plan,
  type StylelintRun,
} from "./stylelint-run";

export const runner: Runner = async (args, host) => {
  const stylelint = prepareFormatter(versions, host);
  const given = readArguments(stylelint, args);
  if (isOn(given, "h", "help", "v", "version", "print-config"))
    return runInThisProcess(stylelint, args);
  const run = openStylelintRun(host, stylelint, given);

  const asksForInput = isOn(given, "stdin") || Boolean(lastValueOf(given, "stdin-filename"));
  if (given.targets.length === 0 && (asksForInput || !host.isAboutChanges)) return runOnInput(run);
  const targets = given.targets.length > 0 ? given.targets : await findStyleSheets(run);
  if (targets.length === 0) {
    host.notify("nothing to do: no kept style sheet is selected");
    return start(run, LINT_NOTHING);
  }
  return start(run, await chooseFiles(run, targets));
};

const start = (run: StylelintRun, plan: Plan) =>
  runInThisProcess(run.formatter, argumentsFor(run, plan));

function argumentsFor(
  { given, invocation }: StylelintRun,
  { targets, flags = [] }: Plan,
): string[] {
  // Stylelint must not read `.stylelintignore` itself. monoignore applies that file, and a deeper
  // ignore file may have overruled it.
  const readsOwnFile =
    invocation.settings.toolFiles.includes(IGNORE_FILE) &&
    lastValueOf(given, "i", "ignore-path") === undefined;
  const ownFileOff = readsOwnFile ? [`--ignore-path=${devNull}`] : [];
  return [...targets, ...flagWordsOf(given), ...flags, ...ownFileOff];
}

async function runOnInput(run: StylelintRun): Promise<number | undefined> {
  const { host, formatter } = run;
  const name = lastValueOf(run.given, "stdin-filename");
  const printsCode = !isatty(0) && (await wouldFix(run, name ?? "input.css"));
  if (reportIfInputIgnored(run, name)) {
    if (printsCode) host.echoInput();
    return start(run, LINT_NOTHING);
  }
  const plan = { targets: [], flags: [DEFAULT_IGNORES_OFF] };
  if (!printsCode) return start(run, plan);

  // Stylelint prints no code if it skips or cannot parse its input, and an editor would then empty
  // the file. So it runs as a child, and the input is printed in place of an empty output.
  disableConfigHook(profile.name, host.flags, "child");
  const input = await buffer(host.input());
  const { status, stdout, error } = spawnSync(
    process.execPath,
    [formatter.bin, ...argumentsFor(run, plan)],
    {
      input,
      stdio: ["pipe", "pipe", "inherit"],
      maxBuffer: Infinity,
    },
  );
  if (status === null)
    throw new MonoignoreError(`stylelint stopped: ${causeOf(error ?? "killed")}`);
  host.print(stdout.length > 0 ? stdout : input);
  return status;
}

const CSS = /\.(p|post)?css$/i;
const OTHER_STYLES = /\.(s[ac]ss|less|sss|styl)$/i;
const EMBEDS_STYLES = /\.([cm]?[jt]sx?|html?|vue|svelte|astro|md|php|svg|xml)$/i;

/**
 * Finds the targets for a run under --since or --staged that names no path. Stylelint takes any
 * file for CSS, so a file of another type is given to it only if the config has a syntax for that
 * type.
 */
export async function findStyleSheets(run: StylelintRun): Promise<string[]> {
  const typedSyntax = lastValueOf(run.given, "custom-syntax");
  // Asking Stylelint is slow, so one answer serves all files in a folder that have the same
  // extension.
  const known = new Map<string, unknown>();
  const syntaxOf = async (file: string) => {
    const key = file.replace(/(?<=\/)[^/.]*(?=[^/]*$)/, "");
    if (!known.has(key)) {
      const syntax = (await resolveConfig(run, file))?.customSyntax;
      known.set(key, isRecord(syntax) ? syntax.parse : syntax);
    }
    return known.get(key);
  };
  const hasSyntax = async (file: string) => {
    const own = await syntaxOf(file);
    if (!typedSyntax && own !== (await syntaxOf(`${platform.dirname(file)}/any`))) return true;
    // A syntax that is set for all files suits this one only if its name holds the file's
    // extension. A syntax with no name is taken for SCSS, because shared SCSS configs give theirs
    // as an object.
    const [syntax, ending] = [typedSyntax ?? own, OTHER_STYLES.exec(file)?.[1]];
    if (!syntax || !ending) return false;
    return typeof syntax === "string" ? syntax.includes(ending) : ending === "scss";
  };

  const sheets: string[] = [];
  for (const entry of selectEntries(run.invocation, ["."])) {
    const { name, path } = entry;
    if (!isKeptFile(entry)) continue;
    const isOther = OTHER_STYLES.test(name) || EMBEDS_STYLES.test(name);
    if (CSS.test(name) || (isOther && (await hasSyntax(platform.resolve(path)))))
      sheets.push(asPathArgument(path));
    else if (OTHER_STYLES.test(name))
      warnOfSkip(run, path, "Stylelint has no customSyntax for it. To lint it as CSS, name a glob");
  }
  return sheets;
}
