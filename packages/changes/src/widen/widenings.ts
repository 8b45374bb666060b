import { extname } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { probeRulesInChild } from "@monoignore/adapter";
import {
  isDirectory,
  isKeptFile,
  isMonoignoreConfigName,
  lstat,
  memoize,
  MonoignoreError,
  nameOf,
  platform,
  selectEntries,
  withSlash,
  type Invocation,
  type Selection,
  type VerdictChange,
} from "@monoignore/core";
import { changedFilesNamed, findNewlyKept } from "../rule-edits";
import { findKeptUntracked, selectWithLinks } from "../selected-files";
import { folderOfConfig } from "../work-tree-changes";
import { findConfigs, type Config } from "./config-inputs";
import { findVersionChanges, folderServedBy, VERSION_READERS } from "./package-versions";
import {
  affectsRun,
  displayPath,
  isInside,
  MANIFEST,
  parseRecord,
  readBothSides,
  recordOf,
  type Widening,
  type WideningContext,
} from "./widening-context";

const MAX_REASONS = 3;

/**
 * For each kind of file that a linter rule may read, tests whether a file of a given name is of
 * that kind.
 */
const MAY_BE_READ = {
  anything: () => true,
  sources: (name: string) => !/\.(md|txt|png|jpe?g|gif|svg)$/i.test(name),
  manifests: (name: string) => VERSION_READERS.has(name) || name.includes("browserslist"),
};

/**
 * Resolves to a function that selects the files for --since: those that changed, and those that the
 * changes affect. `args` are the formatter's arguments. There are two steps because asking a linter is
 * asynchronous, while a runner settles its ignore rules later, in a synchronous call.
 */
export async function prepareSelection(context: WideningContext, args: readonly string[]) {
  const { changes, runFolder } = context;
  const forLinter = context.triggers.ruleProbe ? await findWidenings(context, args) : [];
  const takesAll = ({ folder, files }: Widening) => !files && isInside(runFolder, folder);

  return (invocation = context.invocation): { selection?: Selection; reason?: string } => {
    const { cwd } = invocation;
    const widenings =
      context.triggers.ruleProbe && invocation === context.invocation
        ? forLinter
        : [
            ...findWidenedFolders({ ...context, invocation }, args),
            ...forLinter.filter((it) => it.files || takesAll(it)),
            ...findUnaskedFiles(context, invocation),
          ];
    if (widenings.some(takesAll)) return { reason: describeWidening(cwd, widenings, []) };
    try {
      const newlyKept = findNewlyKept(invocation, changes, runFolder);
      const paths = [
        ...changes.edited.keys(),
        ...findKeptUntracked(invocation, changes, runFolder),
        ...widenings.flatMap(({ folder, files }) => files ?? withSlash(folder)),
        ...newlyKept.flatMap(({ files }) => files.map((file) => platform.resolve(cwd, file))),
      ];
      const selection = selectWithLinks(paths, changes, runFolder);
      return { selection, reason: describeWidening(cwd, widenings, newlyKept) };
    } catch (error) {
      // The base's ignore files may be missing, as in a partial clone that is offline, so every file
      // is taken. If the error lies in a file that the targets need, the run itself will report it.
      if (!(error instanceof MonoignoreError)) throw error;
      const cause = `the ignore rules cannot be compared: ${error.message}`;
      return { reason: describeWidening(cwd, [{ folder: runFolder, cause }], []) };
    }
  };
}

/**
 * Builds the message that says why --since takes more than the changed files. It is undefined if it
 * takes no more.
 */
function describeWidening(
  cwd: string,
  widenings: readonly Widening[],
  newlyKept: readonly VerdictChange[],
): string | undefined {
  const described = widenings.map(({ folder, files, cause }) => {
    if (files)
      return `${files.length === 1 ? "1 file" : `${files.length} files`}, because ${cause}`;
    const isAll = isInside(cwd, folder);
    return `all files${isAll ? "" : ` in ${platform.relative(cwd, folder)}`}, because ${cause}`;
  });

  const reasons = [...new Set(described)];
  const count = newlyKept.reduce((sum, { files }) => sum + files.length, 0);
  if (count > 0) {
    const sources = new Set(
      newlyKept.map(({ before, after }) => (after.rule ?? before.rule)!.source),
    );
    const files = count === 1 ? "1 file that is" : `${count} files that are`;
    reasons.push(
      `${files} no longer ignored (see ${[...sources].slice(0, MAX_REASONS).join(", ")})`,
    );
  }

  if (reasons.length === 0) return undefined;
  const left = reasons.length - MAX_REASONS;
  const listed = `${reasons.slice(0, MAX_REASONS).join("; ")}${left > 0 ? `; and ${left} more` : ""}`;
  return `widened to ${listed}. --no-widen takes only the changed files`;
}

/**
 * Finds the folders and files in which an unchanged file may now get a different result. For a
 * linter, that includes the files whose parser or rules may read a changed file.
 */
export async function findWidenings(context: WideningContext, args: readonly string[]) {
  const { changes, triggers, innerFormatter, runFolder, isRunner } = context;
  const folders = findWidenedFolders(context, args);
  const isUnselected = (path: string) => !folders.some(({ folder }) => isInside(path, folder));
  if (!triggers.ruleProbe || !isUnselected(runFolder) || !changes.findAny()) return folders;
  const candidates = (context.candidates ?? listUnchangedFiles(context)).filter(isUnselected);
  if (candidates.length === 0) return folders;

  const findings =
    (isRunner && (await triggers.probeBeforeRun?.(args, candidates))) ||
    (await probeRulesInChild(triggers.ruleProbe, args, candidates));
  const dependents = findings.flatMap(({ on, reason, files }): Widening | Widening[] => {
    if (on === "formatter")
      return findWidenedFolders({ ...context, ...innerFormatter }, [])
        .map(({ folder, cause }) => ({
          folder,
          files: files!.filter((file) => isInside(file, folder)),
          cause: `${cause}, and ${reason}`,
        }))
        .filter((widening) => widening.files.length > 0);
    const changed = changes.findAny(MAY_BE_READ[on]);
    if (!changed) return [];
    return {
      folder: runFolder,
      files,
      cause: `${displayPath(context, changed)} changed, and ${reason}`,
    };
  });
  return [...folders, ...dependents];
}

/**
 * Selects the files that the linter was not asked about, because only `invocation` keeps them. That
 * happens under a flag such as --no-ignore.
 */
function findUnaskedFiles(context: WideningContext, invocation: Invocation): Widening[] {
  if (!context.triggers.ruleProbe || !context.changes.findAny()) return [];
  const asked = new Set(listUnchangedFiles(context));
  const files = listUnchangedFiles({ ...context, invocation }).filter((file) => !asked.has(file));
  const cause = "the command turns ignore rules off";
  return files.length > 0 ? [{ folder: context.runFolder, files, cause }] : [];
}

function listUnchangedFiles({ invocation, changes, runFolder }: WideningContext): string[] {
  const entries = [...selectEntries(invocation, [runFolder])].filter(isKeptFile);
  const files = entries.map(({ path }) => platform.resolve(invocation.cwd, path));
  return files.filter((file) => !changes.edited.has(file));
}

function findWidenedFolders(context: WideningContext, args: readonly string[]): Widening[] {
  const { configs, isConfig } = findConfigs(context, args);
  const widenings = [
    ...findEditedConfigs(context, isConfig),
    ...findVersionChanges(context, configs),
    ...findEditedInputs(context, configs),
    ...findEmptiedFolders(context, args),
  ];
  return keepOutermost(widenings.filter(({ folder }) => affectsRun(context, folder)));
}

function* findEditedInputs(
  context: WideningContext,
  configs: readonly Config[],
): Generator<Widening> {
  const { changes } = context;
  const findChanged = memoize((path: string) => changes.findBelow(path));

  for (const { title, folder, inputs } of configs) {
    const { paths, unknownAt } = inputs;
    const used = [...paths].map(findChanged).find(Boolean);
    const changed = used ?? (unknownAt && findChanged(changes.top));
    const link = used ? `${title} uses it` : `the code at ${unknownAt} may read any file`;
    if (changed) yield { folder, cause: `${displayPath(context, changed)} changed, and ${link}` };
  }
}

function keepOutermost(widenings: readonly Widening[]): Widening[] {
  const kept: Widening[] = [];
  for (const widening of widenings.toSorted((a, b) => a.folder.length - b.folder.length))
    if (!kept.some(({ folder }) => isInside(widening.folder, folder))) kept.push(widening);
  return kept;
}

/**
 * These files affect every formatter. `.gitattributes` does because it decides which line ends a
 * checkout gives to unchanged files.
 */
const SHARED_CONFIGS = [".editorconfig", ".gitattributes"];

const OWN_KEY = '"monoignore"';

/**
 * Finds the folders whose config file, or whose settings in a package.json, were added, edited or
 * deleted.
 */
function* findEditedConfigs(
  context: WideningContext,
  isConfig: (name: string) => boolean,
): Generator<Widening> {
  const { changes, tool } = context;
  const widen = (file: string, part?: string): Widening => {
    // monoignore's own configuration is found from the working directory, and then applies to every
    // path of the run.
    const isOwn = part === OWN_KEY || isMonoignoreConfigName(nameOf(file));
    return {
      folder: isOwn ? folderServedBy(context, file) : folderOfConfig(file),
      cause: `${part ? `${part} in ` : ""}${displayPath(context, file)} changed`,
    };
  };
  const isWanted = (name: string) =>
    isConfig(name) || (tool !== undefined && SHARED_CONFIGS.includes(name));
  for (const file of changedFilesNamed(changes, isWanted)) yield widen(file);

  const manifests = changes.named((name) => MANIFEST.test(name));
  const read = (text: string, file: string) => pickSettings(context, parseRecord(text, file));
  for (const { file, sides } of readBothSides(context, manifests, read)) {
    const [before = {}, after = {}] = sides ?? [];
    const part = Object.keys(after).find((key) => !isDeepStrictEqual(before[key], after[key]));
    if (part || !sides) yield widen(file, part);
  }
}

/**
 * Picks the parts of a package.json that configure the formatter. Each key of the result names that
 * part in a message.
 */
function pickSettings({ triggers, tool }: WideningContext, manifest: Record<string, unknown>) {
  const settings: Record<string, unknown> = { [OWN_KEY]: manifest.monoignore };
  for (const key of triggers.manifestKeys ?? []) settings[`"${key}"`] = manifest[key];
  // A script that runs the formatter counts as a setting, because its flags can change the result.
  const scripts = Object.values(recordOf(manifest.scripts));
  if (tool)
    settings[`a script that runs ${tool}`] = scripts.filter((script) =>
      String(script).includes(tool),
    );
  return settings;
}

/**
 * Widens the run if a folder on the command line has lost its last file of some type. Some
 * formatters fail on a folder with no file for them. A narrowed run suppresses that error, so only
 * a full run can show whether the deletion causes it.
 */
function* findEmptiedFolders(
  context: WideningContext,
  args: readonly string[],
): Generator<Widening> {
  const { invocation, changes, triggers, runFolder } = context;
  const { failsOnEmptyFolder } = triggers;
  const deleted = failsOnEmptyFolder
    ? [...changes.edited.keys()].filter((path) => !lstat(path))
    : [];
  if (deleted.length === 0) return;
  for (const folder of args
    .map((word) => platform.resolve(invocation.cwd, word))
    .filter(isDirectory)) {
    const lost = new Map(
      deleted.filter((path) => isInside(path, folder)).map((path) => [extname(path), path]),
    );
    for (const entry of lost.size > 0 ? selectEntries(invocation, [folder]) : []) {
      if (isKeptFile(entry) && failsOnEmptyFolder!.unlessItHolds.test(entry.name)) lost.clear();
      if (isKeptFile(entry)) lost.delete(extname(entry.name));
      if (lost.size === 0) break;
    }
    for (const path of lost.values())
      yield {
        folder: runFolder,
        cause: `${displayPath(context, path)}, the last of its type in ${displayPath(context, folder)}, was deleted`,
      };
  }
}
