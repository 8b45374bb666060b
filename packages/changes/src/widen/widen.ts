import { findConfigs, type Config } from "./configs";
import { bearsOnRun, isInside, spell, type WideningContext, type Widening } from "./context";
import { findEditedConfigs } from "./edited-configs";
import { valuesOfFlags } from "./mentions";
import { findVersionChanges } from "./versions";

/**
 * The folders in which a file that did not change may now be formatted differently. `args` are the
 * formatter's; if its flags are not known, any of them may name a config.
 */
export function findWidenings(context: WideningContext, args: readonly string[]): Widening[] {
  const { configFlags } = context.triggers;
  const named = configFlags
    ? [
        ...valuesOfFlags(args, configFlags),
        ...args.flatMap((word) => /^@(.+)/.exec(word)?.[1] ?? []),
      ]
    : args.map((argument) => argument.replace(/^-[^=]*=/, ""));
  const { configs, isConfig } = findConfigs(context, named);
  const widenings = [
    ...findEditedConfigs(context, isConfig),
    ...findVersionChanges(context, configs),
    ...findEditedInputs(context, configs),
    ...findCrossFileRules(context, configs),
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

/** Which files such rules read cannot be told, so any changed source counts. */
function findCrossFileRules(context: WideningContext, configs: readonly Config[]): Widening[] {
  const { crossFile } = context.triggers;
  if (!crossFile) return [];
  const found = configs.filter(({ inputs }) =>
    inputs.texts.some((text) => crossFile.config.test(text)),
  );
  const source =
    found.length > 0 && context.changes.findNamed((name) => crossFile.sources.test(name));
  if (!source) return [];
  return found.map(({ title, folder }) => ({
    folder,
    cause: `${spell(context, source)} changed, and ${title} has rules that read other files`,
  }));
}

function keepOutermost(widenings: readonly Widening[]): Widening[] {
  const kept: Widening[] = [];
  for (const widening of widenings.toSorted((a, b) => a.folder.length - b.folder.length))
    if (!kept.some(({ folder }) => isInside(widening.folder, folder))) kept.push(widening);
  return kept;
}
