import { extname } from "node:path";
import { askChild, isOlder } from "@monoignore/adapter";
import { excludes, groupBy, platform } from "@monoignore/core";
import type { ProjectFile } from "../project";
import type { Answer, ExportKind, Reply } from "./hook-tool";
import type { ConfigScope, Inventory } from "./inventory";

const MOST_KEPT_TYPES = 24;
const PAIRS_AMONG_KEPT_FILES = 2;

/**
 * The formatter is asked about a made-up file with this name to learn whether it enters a folder.
 * It must report the file as handled unless it skips the folder.
 */
export const FOLDER_PROBE = "probe.folder";

/** This holds the real formatter's answers about sample files under one config. */
export interface Observation {
  readonly scope: ConfigScope;
  readonly samples: Samples;
  readonly config: string | undefined;
  readonly exportKind?: ExportKind;
  /** Says why the formatter gave no answers, if it failed. */
  readonly error?: string;
  /** Whether the installed formatter is too old for the hook. */
  readonly isTooOld: boolean;
  readonly answers: ReadonlyMap<string, Answer>;
  readonly sawHook: boolean;
}

/** The files that the formatter is asked about under one config. */
interface Samples {
  /**
   * This holds one file of each type that is not ignored. Comparing their options before and after
   * init's edit shows whether the edit changed any.
   */
  readonly kept: readonly string[];
  /**
   * Each pair is two made-up file names in one folder, which test the config hook. A working hook
   * makes the formatter skip `canary`, but not `control`.
   */
  readonly pairs: readonly { readonly canary: string; readonly control: string }[];
  readonly ignored: readonly ProjectFile[];
  /**
   * monoignore does not ignore these files, but the formatter alone skips them from some folder,
   * because an ignore file there lists them.
   */
  readonly reincluded: readonly ProjectFile[];
}

/**
 * Asks the real formatter which sample files it would take under each config. Of the files that one
 * rule ignores, at most `filesPerKind` of each type are asked about.
 */
export async function observe(
  inventory: Inventory,
  filesPerKind: number,
  scopes = inventory.scopes,
): Promise<Observation[]> {
  const { tool, invocation } = inventory;
  const prepared = scopes.map((scope) => {
    const { directory, passedConfig, install, isOtherInstall } = scope;
    const samples = pickSamples(inventory, scope, filesPerKind);
    const isTooOld = install !== undefined && isOlder(install.version, tool.oldestForHook);
    // A formatter that is too old for the hook is still asked if it shares a config with a newer
    // one, because adding the hook there could break it.
    const question = install &&
      (!isTooOld || isOtherInstall) && {
        tool: install.directory,
        directory,
        config: passedConfig,
        files: listPaths(inventory, scope, samples),
      };
    return { scope, samples, isTooOld, question };
  });

  const questions = prepared.flatMap(({ question }) => question || []);
  const replies = await askChild<Reply>(tool.probe, questions, invocation.cwd);
  return prepared.map(({ question, ...known }): Observation => {
    const { passedConfig, candidates } = known.scope;
    const reply = question ? replies.shift()! : { error: `${tool.name} is not installed there` };
    if (!question || "error" in reply) {
      const config = passedConfig ?? candidates[0]?.absolute;
      return { ...known, ...reply, config, answers: new Map(), sawHook: false };
    }
    return {
      ...known,
      config: reply.config && platform.resolve(reply.config),
      exportKind: reply.exportKind,
      answers: new Map(reply.answers.map((answer, index) => [question.files[index]!, answer])),
      sawHook: Boolean(reply.sawHook),
    };
  });
}

function pickSamples(
  { invocation, findRunsAbove }: Inventory,
  scope: ConfigScope,
  filesPerKind: number,
): Samples {
  const keptFiles = scope.files.filter(({ rule }) => !excludes(rule));
  const kept = takePerKind(keptFiles, 1, ({ name }) => extname(name))
    .map(({ absolute }) => absolute)
    .sort((a, b) => Number(isCode(b)) - Number(isCode(a)))
    .slice(0, MOST_KEPT_TYPES);
  // A config may ignore the files in its own folder, so some of the made-up test files are placed
  // beside real source files.
  const source = keptFiles.findLast(({ name, path }) => isCode(name) && /\bsrc\//.test(path));
  const models = [
    `${scope.directory}/a.js`,
    source?.absolute ?? [],
    kept.slice(0, PAIRS_AMONG_KEPT_FILES),
  ];
  const isSkippedByPlainRun = ({ absolute }: ProjectFile) =>
    findRunsAbove(absolute).some(({ skips }) => skips(absolute, false));
  return {
    kept,
    pairs: models
      .flat()
      .map(makePairBeside)
      .filter(({ control }) => !excludes(invocation.verdict(control))),
    ignored: takePerKind(
      scope.files.filter(({ rule }) => excludes(rule)),
      filesPerKind,
      ({ rule, name }) => `${rule!.source}:${rule!.line}:${extname(name)}`,
    ),
    reincluded: filesPerKind === Infinity ? keptFiles.filter(isSkippedByPlainRun) : [],
  };
}

const isCode = (name: string) => /\.[cm]?[jt]sx?$/.test(name);

/**
 * Makes up two file names beside `model`, to test whether a hook works without writing any file.
 * The hook always skips the canary, because U+FFFD in a name means that it is not UTF-8. The
 * control has an ordinary name.
 */
function makePairBeside(model: string) {
  const named = (mark: string) => platform.resolve(model, `../probe${mark}${extname(model)}`);
  return { canary: named("\ufffd"), control: named("\u00e9") };
}

function takePerKind<T>(items: readonly T[], limit: number, kindOf: (item: T) => string): T[] {
  return [...groupBy(items, kindOf).values()].flatMap((group) => group.slice(0, limit));
}

function listPaths({ tool, scopes }: Inventory, scope: ConfigScope, samples: Samples): string[] {
  const { kept, pairs, ignored, reincluded } = samples;
  const inner = tool.prunesFolders ? scopes.filter(({ outer }) => outer === scope) : [];
  const paths = [
    ...pairs.flatMap(({ canary, control }) => [control, canary]),
    ...inner.map(({ directory }) => `${directory}/${FOLDER_PROBE}`),
    ...kept,
    ...[...ignored, ...reincluded].map(({ absolute }) => absolute),
  ];
  return [...new Set(paths)];
}

/** Whether the formatter said that it would format or lint a file. */
export function handles({ answers }: Observation, path: string): boolean {
  return answers.get(path)?.isHandled ?? false;
}

/** The ignored files that the plain formatter would touch. */
export function findExposed(seen: Observation): ProjectFile[] {
  return seen.samples.ignored.filter(({ absolute }) => handles(seen, absolute));
}

/**
 * Tells whether the formatter would take an ignored file under this config, either one that exists
 * or one added later.
 */
export function lacksProtection(seen: Observation): boolean {
  const isCanaryHandled = seen.samples.pairs.some(({ canary }) => handles(seen, canary));
  return isCanaryHandled || findExposed(seen).length > 0;
}

/**
 * Tells whether the hook works under this config: the formatter skips a made-up file that the hook
 * always skips, and takes its ordinary neighbour.
 */
export function hasWorkingHook(seen: Observation): boolean {
  return seen.samples.pairs.some(
    ({ canary, control }) => handles(seen, control) && !handles(seen, canary),
  );
}
