import { isIgnoreFile, platform } from "@monoignore/core";
import { changedFilesNamed } from "../rule-edits/earlier-rules";
import { isInside, spell, type WideningContext } from "../widen/context";
import { findWidenings } from "../widen/widen";

/**
 * Why the result for a staged file may differ between the working copy and the index, though its
 * own text is the same in both. The context's changes have the index for their base.
 */
export function findUnstagedInput(
  context: WideningContext,
  args: readonly string[],
  staged: readonly string[],
): string | undefined {
  const { changes, invocation } = context;
  const holdsStaged = (folder: string) => staged.some((path) => isInside(path, folder));
  const rules = changedFilesNamed(changes, (name) => isIgnoreFile(invocation, name)).find(
    (file) => holdsStaged(platform.dirname(file)) && !changes.isLocal(file),
  );
  if (rules) return `${spell(context, rules)} changed`;
  return findWidenings(context, args).find(({ folder }) => holdsStaged(folder))?.cause;
}
