import { runRuleProbe } from "@monoignore/adapter";
import { isKeptFile, platform, selectEntries } from "@monoignore/core";
import { isInside, spell, type Widening, type WideningContext } from "./context";
import { READERS } from "./lockfiles";

/** Whether a changed file of this name can bear on a rule, by what the rule reads. */
const MAY_BE_READ = {
  anything: () => true,
  sources: (name: string) => !/\.(md|txt|png|jpe?g|gif|svg)$/i.test(name),
  manifests: (name: string) => READERS.has(name) || name.includes("browserslist"),
};

/**
 * The unchanged files for which a linter has a parser, plugin or rule in force that may read a
 * changed one. `isCovered` accepts the paths that are selected already.
 */
export function* findDependents(
  context: WideningContext,
  args: readonly string[],
  isCovered: (path: string) => boolean,
  findForPrettier: () => Widening[],
): Generator<Widening> {
  const { changes, triggers, runFolder } = context;
  if (!triggers.ruleProbe || isCovered(runFolder) || !changes.findNamed(() => true)) return;
  const candidates = (context.candidates ?? listUnchangedFiles(context)).filter(
    (file) => !isCovered(file),
  );
  if (candidates.length === 0) return;

  for (const { on, reason, files } of runRuleProbe(triggers.ruleProbe, args, candidates)) {
    if (on === "prettier") {
      for (const { folder, cause } of findForPrettier()) {
        const inside = files!.filter((file) => isInside(file, folder));
        if (inside.length > 0) yield { folder, files: inside, cause: `${cause}, and ${reason}` };
      }
      continue;
    }
    const changed = changes.findNamed(MAY_BE_READ[on]);
    if (changed)
      yield {
        folder: runFolder,
        files,
        cause: `${spell(context, changed)} changed, and ${reason}`,
      };
  }
}

function listUnchangedFiles({ invocation, changes, runFolder }: WideningContext): string[] {
  const entries = [...selectEntries(invocation, [runFolder])].filter(isKeptFile);
  const files = entries.map(({ path }) => platform.resolve(invocation.cwd, path));
  return files.filter((file) => !changes.edited.has(file));
}
