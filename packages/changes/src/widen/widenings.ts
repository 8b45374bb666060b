import { askFormatter, type ProbeAnswer } from "@monoignore/adapter";
import {
  baseName,
  excludes,
  isFile,
  isKeptFile,
  platform,
  selectEntries,
  withSlash,
} from "@monoignore/core";
import { tryRead } from "../git-listings";
import { folderOf, isInside } from "../work-tree-changes";
import { findGitignoredConfigs, findWideningsByName, listConfigs } from "./by-name";
import { findChangedInput, pickSources } from "./config-inputs";
import {
  covers,
  MANIFEST,
  PROSE_OR_IMAGE,
  widenToAll,
  type Widening,
  type WideningContext,
} from "./context";

interface Findings {
  readonly widenings: Widening[];
  /** The configs used these files and folders of the repository. */
  readonly used: string[];
}

/**
 * Finds the folders and files in which an unchanged file may now get a different result. The
 * formatter is asked about the files `only`, or else about all that the run would otherwise skip.
 * `isSecondRound` is true if asking about whole folders has turned out not to be enough.
 */
export async function findWidenings(
  context: WideningContext,
  only?: readonly string[],
  isSecondRound = false,
): Promise<Findings> {
  const { invocation, changes, triggers, given, runFolder } = context;
  const widenings = findWideningsByName(context);
  if (!only && changes.find()) widenings.push(...findGitignoredConfigs(context));
  const isSettled = !only && covers(widenings, runFolder);
  if (!triggers.probe || isSettled || !changes.find()) return { widenings, used: [] };

  const configs = listConfigs(context);
  const exception = only || isSecondRound ? undefined : triggers.probe.asksByFolderUnless;
  const listAll = () => (exception ? listFolders(context, configs) : listUnchanged(context));
  const paths = only ?? listAll().filter((path) => !covers(widenings, path));
  // A linter is also asked about the changed prose and images, to learn whether it lints them.
  const prose = changes.findAll((name, path) => PROSE_OR_IMAGE.test(name) && isFile(path));
  const isInRun = (file: string) =>
    isInside(file, runFolder) && !excludes(invocation.verdict(file));
  const doubtful = triggers.probe.asksByFolderUnless ? [] : prose.filter(isInRun);
  if (paths.length === 0) return { widenings, used: [] };

  // With several configs, the probe may load one that the run would not, which could change the
  // result: typescript-eslint, for one, fails if it sees configs from several folders.
  const where = context.isRunner && configs.length <= 1 && !isSecondRound ? "here" : "child";
  const untracedFiles = doubtful.filter((file) => !covers(widenings, file));
  const question = { given, files: [...paths], untracedFiles };
  const answer = await askFormatter(triggers.probe, question, where);

  const linted = new Set(doubtful);
  const inert = new Set([...prose.filter((file) => !linted.has(file)), ...answer.unlinted]);
  const used = pickSources(changes, answer.reads.paths);
  const parts = used.filter((file) => !MANIFEST.test(baseName(file)) || configs.includes(file));
  if (exception?.test(parts.map((file) => tryRead(file)).join("\n")))
    return findWidenings(context, only, true);

  // Under --staged, a gitignored file is the same in the copy of the index, and so is no reason for one.
  const compared = only ? used.filter((path) => !changes.isGitignored(path)) : used;
  const input = findChangedInput(context, compared, answer.reads);
  const dependents = input ? [input] : await findDependents(context, answer, inert);
  return { widenings: [...widenings, ...dependents], used };
}

/** Lists the folders that hold a config, each of which stands for the files below it. */
function listFolders({ runFolder }: WideningContext, configs: readonly string[]): string[] {
  const folders = configs.map(folderOf).filter((folder) => isInside(folder, runFolder));
  return [...new Set([withSlash(runFolder), ...folders])];
}

function listUnchanged({ invocation, changes, runFolder }: WideningContext): string[] {
  const entries = [...selectEntries(invocation, [runFolder])].filter(isKeptFile);
  const files = entries.map(({ path }) => platform.resolve(invocation.cwd, path));
  return files.filter((file) => !changes.edited.has(file) && !changes.isUntracked(file));
}

/** Takes the files whose rules, parser or plugins may read a changed file. */
async function findDependents(
  context: WideningContext,
  { dependences }: ProbeAnswer,
  inert: ReadonlySet<string>,
) {
  const { changes, inner } = context;
  const mayBeRead = {
    manifests: (name: string) => MANIFEST.test(name) || name.includes("browserslist"),
    anything: (name: string, path: string) => !(PROSE_OR_IMAGE.test(name) && inert.has(path)),
  };
  const widenings: Widening[] = [];
  for (const { on, reason, files } of dependences) {
    const changed = on === "formatter" ? undefined : changes.find(mayBeRead[on]);
    const [first] =
      on === "formatter" ? (await findWidenings({ ...context, ...inner })).widenings : [];
    if (changed) widenings.push({ ...widenToAll(context, changed, reason), paths: files });
    if (first) widenings.push({ paths: files, cause: `${first.cause}, and ${reason}` });
  }
  return widenings;
}
