// These rules widen a run by the names of the changed files alone. They are coarse on purpose: a
// rule that had to understand each file's format would pass falsely on a format that it did not know.

import { extname } from "node:path";
import {
  baseName,
  excludes,
  isDirectory,
  isKeptFile,
  isMonoignoreConfigName,
  lstat,
  platform,
  realPath,
  selectEntries,
} from "@monoignore/core";
import { tryRead } from "../git-listings";
import { folderOf, isInside } from "../work-tree-changes";
import {
  covers,
  displayPath,
  MANIFEST,
  SCRIPT,
  widenToAll,
  type Widening,
  type WideningContext,
} from "./context";

/** These match the files that decide which code is installed: lockfiles, workspace files and patches. */
const AFFECTS_INSTALL = [
  /\.lock(b|file)?$|(^|[.-]|py)(lock|shrinkwrap)(\..+)?\.(jsonc?|ya?ml|toml)$/,
  /workspaces?\.(jsonc?|ya?ml|toml)$|^(rush|lerna|nx|deno)\.jsonc?$/,
  /^(\.npmrc|\.yarnrc.*|\.?pnpmfile\.\w+|\.pnp\..+|bunfig\.toml)$|\.(patch|diff)$/,
];

/** `.gitattributes` affects a formatter because it decides which line ends a checkout gives. */
const AFFECTS_FOLDER = [MANIFEST, /^\.(editorconfig|gitattributes)$/];

/** Matches a script that loads anything but monoignore's types. */
const LOADS_MODULE = /\b(import|require|process)\b(?!.*["']monoignore["'])/;

const matcherOf = (patterns: readonly (RegExp | undefined)[]) => (name: string) =>
  patterns.some((pattern) => pattern?.test(name));

/** Whether a config in `folder` can apply to any file of the run that is not ignored. */
function affectsRun({ invocation, runFolder }: WideningContext, folder: string): boolean {
  if (isInside(runFolder, folder)) return true;
  return isInside(folder, runFolder) && !excludes(invocation.verdict(folder, true));
}

/** Lists the formatter's current configs that affect the run, and the manifests that may hold one. */
export function listConfigs(context: WideningContext): string[] {
  const { changes, triggers, tool } = context;
  const manifests = changes.findExisting(matcherOf([MANIFEST]));
  const mentionsTool = new RegExp(`\\b${tool}["']?\\s*:\\s*(?!\\s|["']?([\\d^~*]|catalog:))`);
  return [
    ...changes.findExisting(matcherOf(triggers.configFiles)),
    ...manifests.filter((file) => triggers.probe && mentionsTool.test(tryRead(file) ?? "")),
  ].filter((file) => affectsRun(context, folderOf(file)));
}

/** Finds the folders in which an unchanged file may get a new result, going by the names of the changes. */
export function findWideningsByName(context: WideningContext): Widening[] {
  const forAll =
    findChangeForAll(context) ?? findUnloadedScript(context) ?? findEmptiedFolder(context);
  if (forAll) return [forAll];
  const { invocation, changes, triggers, tool } = context;
  const configs = tool
    ? changes.findAll(matcherOf([...triggers.configFiles, ...AFFECTS_FOLDER]))
    : [];
  const widenings: Widening[] = [];
  for (const file of configs.sort((a, b) => folderOf(a).length - folderOf(b).length)) {
    const folder = folderOf(file).replace(/(?<=\/)\.config\/$/, "");
    // What lies at or above the working directory can decide how the whole run works.
    if (isInside(invocation.cwd, folder)) return [widenToAll(context, file)];
    if (affectsRun(context, folder) && !covers(widenings, folder))
      widenings.push({ ...widenToAll(context, file), paths: [folder] });
  }
  return widenings;
}

/** Git cannot tell whether a config that it ignores has changed, so its folder is always taken. */
export function findGitignoredConfigs(context: WideningContext): Widening[] {
  const { changes, triggers, tool } = context;
  const isConfig = matcherOf([...triggers.configFiles, /^\.editorconfig$/]);
  // Only dotfiles count. Unity projects gitignore their .csproj files, and would always be widened.
  const configs = tool ? changes.findExisting((name) => name[0] === "." && isConfig(name)) : [];
  return configs
    .filter((file) => changes.isGitignored(file) && affectsRun(context, folderOf(file)))
    .map((file) => ({
      paths: [folderOf(file)],
      cause: `git ignores the config ${displayPath(context, file)}`,
    }));
}

function findChangeForAll(context: WideningContext): Widening | undefined {
  const { invocation, changes, triggers, tool, inputs } = context;
  const shared = tool && changes.find(matcherOf([...AFFECTS_INSTALL, triggers.sharedFiles]));
  if (shared) return widenToAll(context, shared);
  const paths = inputs.filter(Boolean).map((word) => platform.resolve(invocation.cwd, word));
  const named = paths
    .flatMap((path) => (isDirectory(path) ? [] : [path, realPath(path)]))
    .find((path) => changes.has(path));
  return named ? widenToAll(context, named, "the command names it") : undefined;
}

/** No probe loads monoignore's own configuration or that of an unknown formatter, so its imports are unknown. */
function findUnloadedScript(context: WideningContext): Widening | undefined {
  const { changes, triggers, inputs } = context;
  const named = inputs.filter((word) => baseName(word).includes("config"));
  const unloaded = [
    ...changes
      .findExisting(isMonoignoreConfigName)
      .filter((it) => affectsRun(context, folderOf(it))),
    ...(triggers.probe ? [] : [...listConfigs(context), ...named]),
  ];
  const script = unloaded.find((it) => SCRIPT.test(it) && LOADS_MODULE.test(tryRead(it) ?? ""));
  const changed = script && changes.find();
  if (changed) return widenToAll(context, changed, `${baseName(script)} may load it`);
}

/**
 * Some formatters fail on a folder with no file for them. A narrowed run suppresses that error, so
 * only a full run can show whether the deletion of the last file of some type causes it.
 */
function findEmptiedFolder(context: WideningContext): Widening | undefined {
  const { invocation, changes, given } = context;
  const deleted = [...changes.edited.keys()].filter((path) => !lstat(path));
  for (const target of given.targets) {
    const folder = platform.resolve(invocation.cwd, target);
    const inside = deleted.filter((path) => isInside(path, folder));
    if (inside.length === 0 || !isDirectory(folder)) continue;
    const lost = new Map(inside.map((path) => [extname(path), path]));
    for (const entry of selectEntries(invocation, [folder])) {
      if (isKeptFile(entry)) lost.delete(extname(entry.name));
      if (lost.size === 0) break;
    }
    for (const path of lost.values())
      return widenToAll(context, path, `it was the last of its type in ${target}`);
  }
}
