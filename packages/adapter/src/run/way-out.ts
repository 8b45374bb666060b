import {
  ancestors,
  excludes,
  Invocation,
  isDirectory,
  isFile,
  MonoignoreError,
  platform,
  type InvocationOptions,
} from "@monoignore/core";
import type { IgnoredEntry } from "./protected-match";

/**
 * Folders that a build clears. An ignore file put in one would be lost, so that is never advised.
 */
const BUILD_OUTPUT =
  /(^|\/)(_?build|dist|out|output|bin|obj|target|coverage|artifacts|\.next|\.nuxt|\.output)(\/|$)/i;

/**
 * Advice on how to get an ignored entry formatted, such as a flag or another working directory.
 * Each piece of advice is first tried on the rules, so that only one that works is given.
 */
export function findWayOut(
  invocation: Invocation,
  { path, type, rule }: IgnoredEntry,
): string | undefined {
  if (rule?.stack === "built-in") return undefined;
  const { cwd, settings } = invocation;
  const { lookup, absolute } = invocation.locate(path);
  const isKeptWith = (changes: Partial<InvocationOptions>) =>
    keeps({ ...invocation.options, ...changes }, absolute + (type === "directory" ? "/" : ""));
  if (rule?.stack === "git" && isKeptWith({ gitignore: false }))
    return "put --no-gitignore right after monoignore";

  const start = type === "directory" ? absolute : platform.dirname(absolute);
  const folders = ancestors(start, lookup.tree.options.top.path).slice(0, -1).filter(isDirectory);
  const spell = (folder: string) => platform.relative(cwd, folder) || ".";
  const subproject = folders.find((folder) => isKeptWith({ cwd: folder, root: undefined }));
  if (subproject && subproject !== cwd) return `run from the subproject, in ${spell(subproject)}`;

  const root = folders.findLast((folder) => isKeptWith({ root: folder }));
  if (!root) return undefined;
  const marker = settings.toolFiles.at(-1);
  const overlay = (file: string) => (file === `${root}/${marker}` ? "" : undefined);
  const mayBeMarked =
    marker !== undefined &&
    !isFile(`${root}/${marker}`) &&
    !BUILD_OUTPUT.test(platform.relative(lookup.tree.path, root)) &&
    keeps({ ...invocation.options, tool: "git", adjustProfile: undefined }, `${root}/`) &&
    isKeptWith({ cwd: root, root: undefined, overlay });
  if (!mayBeMarked) return `put --root ${spell(root)} right after monoignore`;
  const where = root === cwd ? "here" : `in ${spell(root)} and run from there`;
  return `make it a subproject: put an empty ${marker} ${where}`;
}

function keeps(options: InvocationOptions, path: string): boolean {
  try {
    const trial = new Invocation({ ...options, selection: undefined, onWarning: undefined });
    return !excludes(trial.verdict(path));
  } catch (error) {
    // The trial may meet an unreadable ignore file that the real run never reads. That only means
    // that this advice would not work.
    if (error instanceof MonoignoreError) return false;
    throw error;
  }
}
