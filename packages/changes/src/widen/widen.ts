import { findConfigs, type Config } from "./configs";
import { bearsOnRun, isInside, spell, type WideningContext, type Widening } from "./context";
import { findEditedConfigs } from "./edited-configs";
import { findDependents } from "./dependents";
import { findEmptiedFolders } from "./emptied-folders";
import { findVersionChanges } from "./versions";

/**
 * The folders in which a file that did not change may now be formatted differently. `args` are the
 * formatter's.
 */
export function findWidenings(context: WideningContext, args: readonly string[]): Widening[] {
  const folders = findWidenedFolders(context, args);
  const isCovered = (path: string) => folders.some(({ folder }) => isInside(path, folder));
  const { prettier: triggers } = context;
  const findForPrettier = () =>
    triggers ? findWidenedFolders({ ...context, tool: "prettier", triggers }, []) : [];
  return [...folders, ...findDependents(context, args, isCovered, findForPrettier)];
}

function findWidenedFolders(context: WideningContext, args: readonly string[]): Widening[] {
  const { configs, isConfig } = findConfigs(context, args);
  const widenings = [
    ...findEditedConfigs(context, isConfig),
    ...findVersionChanges(context, configs),
    ...findEditedInputs(context, configs),
    ...findEmptiedFolders(context, args),
  ];
  return keepOutermost(widenings.filter(({ folder }) => bearsOnRun(context, folder)));
}

function* findEditedInputs(
  context: WideningContext,
  configs: readonly Config[],
): Generator<Widening> {
  const { changes } = context;
  const known = new Map<string, string | undefined>();
  const findChanged = (path: string) =>
    (known.has(path) ? known : known.set(path, changes.findBelow(path))).get(path);

  for (const { title, folder, inputs } of configs) {
    const changed = [...inputs.paths].map(findChanged).find(Boolean);
    if (changed)
      yield { folder, cause: `${spell(context, changed)} changed, and ${title} uses it` };
  }
}

function keepOutermost(widenings: readonly Widening[]): Widening[] {
  const kept: Widening[] = [];
  for (const widening of widenings.toSorted((a, b) => a.folder.length - b.folder.length))
    if (!kept.some(({ folder }) => isInside(widening.folder, folder))) kept.push(widening);
  return kept;
}
