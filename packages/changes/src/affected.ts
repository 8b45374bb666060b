import { MonoignoreError, platform, withSlash, type VerdictChange } from "@monoignore/core";
import { findNewlyKept } from "./rule-edits/earlier-rules";
import { findKeptUntracked } from "./selected-files";
import { isInside, type WideningContext, type Widening } from "./widen/context";
import { findWidenings } from "./widen/widen";

const MAX_REASONS = 3;

/** The files and folders that --since takes. `command` is the formatter's command line. */
export function findAffectedPaths(context: WideningContext, command: readonly string[]) {
  const { invocation, changes, runFolder } = context;
  const { cwd } = invocation;
  let widenings = findWidenings(context, command);
  let untracked: string[] = [];
  let newlyKept: VerdictChange[] = [];
  const isAll = () => widenings.some(({ folder, files }) => !files && isInside(runFolder, folder));
  try {
    if (!isAll()) {
      untracked = findKeptUntracked(invocation, changes, runFolder);
      newlyKept = findNewlyKept(invocation, changes, runFolder);
    }
  } catch (error) {
    // The base's ignore files may be missing, as in a partial clone that is offline, so everything is taken. If the
    // fault is in a file that the targets need, the run itself stops with that error.
    if (!(error instanceof MonoignoreError)) throw error;
    widenings = [{ folder: runFolder, cause: `the rules cannot be compared: ${error.message}` }];
  }

  const paths = [
    ...changes.edited.keys(),
    ...untracked,
    ...widenings.flatMap(({ folder, files }) => files ?? withSlash(folder)),
    ...newlyKept.flatMap(({ files }) => files.map((file) => platform.resolve(cwd, file))),
  ];
  return { paths, isAll: isAll(), reason: describeWidening(cwd, widenings, newlyKept) };
}

/** The one line that says why --since takes more than the changed files, if it does. */
function describeWidening(
  cwd: string,
  widenings: readonly Widening[],
  newlyKept: readonly VerdictChange[],
): string | undefined {
  const reasons = widenings.map(({ folder, files, cause }) => {
    if (files)
      return `${files.length === 1 ? "1 file" : `${files.length} files`}, because ${cause}`;
    const isAll = platform.within(folder, cwd) !== undefined;
    return `all files${isAll ? "" : ` in ${platform.relative(cwd, folder)}`}, because ${cause}`;
  });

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
