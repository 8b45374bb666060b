import { globEntries, isIgnoreFile, nameOf, platform, readTarget } from "@monoignore/core";
import type { RecordedFile } from "../git/listings";
import { changedFilesNamed } from "../rule-edits/earlier-rules";
import { findConfigs } from "../widen/configs";
import { isInside, spell, type WideningContext } from "../widen/context";
import { findWidenings } from "../widen/widen";

/**
 * Why the result for a staged file may differ between the working copy and the index, though its
 * own text is the same in both. The context's changes have the index for their base.
 */
export function findUnstagedInput(
  context: WideningContext,
  args: readonly string[],
  staged: readonly RecordedFile[],
): string | undefined {
  const { changes, invocation } = context;
  const holdsStaged = (folder: string) => staged.some(({ path }) => isInside(path, folder));
  const rules = changedFilesNamed(changes, (name) => isIgnoreFile(invocation, name)).find(
    (file) => holdsStaged(platform.dirname(file)) && !changes.isLocal(file),
  );
  if (rules) return `${spell(context, rules)} changed`;
  return findWidenings(context, args).find(({ folder }) => holdsStaged(folder))?.cause;
}

/**
 * Besides the staged files, the paths that a run on them looks at if no rule reads other files: what
 * the configs load, what the command names, and one match of each of its globs.
 */
export function findNeededPaths(context: WideningContext, args: readonly string[]): string[] {
  const { invocation, prettier } = context;
  const contexts = prettier ? [context, { ...context, triggers: prettier }] : [context];
  const configs = contexts.flatMap((each) => findConfigs(each, args).configs);
  const named = args.flatMap((word) => {
    const target = readTarget(invocation, word.replace(/^-[^=]*=/, ""));
    if (target.kind !== "glob") return target.kind === "path" ? target.entry.path : [];
    const mayEnter = (folder: string) => nameOf(folder) !== "node_modules";
    for (const { path, type } of globEntries(invocation, target.argument, mayEnter))
      if (type !== "directory") return path;
    return [];
  });
  return [
    ...configs.flatMap(({ inputs }) => [...inputs.paths]),
    ...[".", ...named].map((path) => platform.resolve(invocation.cwd, path)),
  ];
}
