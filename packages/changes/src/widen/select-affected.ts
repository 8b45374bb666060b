import { causeOf, groupBy, isErrorOf, platform, withSlash, type Selection } from "@monoignore/core";
import { findEffects, readRuleEdits } from "../rule-edits";
import { pickUntracked, selectWithLinks } from "../selected-files";
import { isInside } from "../work-tree-changes";
import { covers, displayPath, type Widening, type WideningContext } from "./context";

const MAX_REASONS = 3;

/**
 * Selects the files for --since: those that changed, those that `widenings` take, and those that are
 * no longer ignored. There is no selection if every file is taken. `reason` is for the user.
 */
export function selectAffected(
  context: WideningContext,
  found: readonly Widening[],
): { selection?: Selection; reason?: string } {
  const { invocation, changes, runFolder } = context;
  const widenings = covers(found, runFolder) ? found : [...found, ...findNewlyKept(context)];
  const reason = widenings.length > 0 ? describeWidenings(context, widenings) : undefined;
  if (covers(widenings, runFolder)) return { reason };
  const paths = [
    ...changes.edited.keys(),
    ...pickUntracked(invocation, changes, changes.untracked),
    ...widenings.flatMap(({ paths }) => paths),
  ];
  return { selection: selectWithLinks(paths, changes, runFolder), reason };
}

function findNewlyKept({ invocation, changes, runFolder }: WideningContext): Widening[] {
  const all = [withSlash(runFolder)];
  try {
    const effects = findEffects(invocation, readRuleEdits(changes, [invocation]), runFolder);
    if (effects.doubt || effects.isReconfigured)
      return [{ paths: all, cause: "monoignore's configuration changed" }];
    const exposed = effects.changes.filter(({ after }) => !after.ignored);
    const bySource = groupBy(exposed, ({ before, after }) => (after.rule ?? before.rule)!.source);
    return Array.from(bySource, ([source, changes]) => ({
      paths: changes.flatMap(({ files }) =>
        files.map((file) => platform.resolve(invocation.cwd, file)),
      ),
      cause: `the rules in ${source} changed`,
    }));
  } catch (error) {
    // The base's ignore files may be missing, as in a partial clone that is offline, so every file
    // is taken. If the error lies in a file that the targets need, the run itself will report it.
    if (!isErrorOf("MonoignoreError", error)) throw error;
    return [{ paths: all, cause: `the ignore rules cannot be compared: ${causeOf(error)}` }];
  }
}

function describeWidenings(context: WideningContext, widenings: readonly Widening[]): string {
  const describe = ({ paths, paths: [first = ""] }: Widening) => {
    if (!first.endsWith("/")) return paths.length === 1 ? "1 file" : `${paths.length} files`;
    if (isInside(context.invocation.cwd, first)) return "all files";
    return `all files in ${paths.length === 1 ? displayPath(context, first) : `${paths.length} folders`}`;
  };
  const reasons = widenings.map((widening) => `${describe(widening)}, because ${widening.cause}`);
  const left = reasons.splice(MAX_REASONS).length;
  return `widened to ${reasons.join("; ")}${left > 0 ? `; and ${left} more` : ""}. --no-widen takes only the changed files`;
}
