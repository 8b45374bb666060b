import type { Widening } from "@monoignore/adapter";
import { platform, type VerdictChange } from "@monoignore/core";

const MAX_REASONS = 3;

/** The one line that says why --since takes more than the changed files, if it does. */
export function describeWidening(
  cwd: string,
  widenings: readonly Widening[],
  newlyKept: readonly VerdictChange[],
): string | undefined {
  const reasons = widenings.map(({ folder, cause }) => {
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
  return `widened to ${reasons.slice(0, MAX_REASONS).join("; ")}${left > 0 ? `; and ${left} more` : ""}`;
}
