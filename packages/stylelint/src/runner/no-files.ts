import {
  describeNothingToDo,
  expandRoughly,
  expandTarget,
  findProtectedMatch,
  type IgnoredEntry,
  type NothingToDoOptions,
} from "@monoignore/adapter";
import { platform } from "@monoignore/core";
import { NODE_MODULES } from "../stylelint-profile";
import { findKeptFiles, type GlobbingRun, type Plan } from "./files";
import { WITHOUT_NODE_MODULES } from "./globber";

/** Stylelint needs a target, or it reads standard input. Its error quotes this one. */
export const NO_FILE = "(no kept file)";

/** Still gives the empty report that `--formatter` and `--output-file` promise. */
export const NOTHING: Plan = { targets: [NO_FILE], flags: ["--allow-empty-input"] };

export const WAY_OUT: NothingToDoOptions = {
  flagThatLifts: ({ stack, pattern }) =>
    stack === "built-in" && pattern === NODE_MODULES ? "--disable-default-ignores" : undefined,
};

export type Outcome =
  /** Every target is dropped. There is no line if warnings about links have said why. */
  | { readonly isDropped: true; readonly reason: string | undefined }
  /** Targets that match nothing, for Stylelint to judge. */
  | { readonly isDropped: false; readonly targets: readonly string[] };

interface Dropped {
  readonly ignored: IgnoredEntry | undefined;
}

export const isNegation = (target: string) => /^!(?!\()/.test(target);

/** Tells why the targets hold no kept file: all is protected, or Stylelint has an error to give. */
export async function explainNoFiles(run: GlobbingRun): Promise<Outcome> {
  const { invocation, line } = run;
  const left: string[] = [];
  let reason: string | undefined;
  for (const target of line.targets) {
    const dropped = isNegation(target) ? undefined : await findDropped(run, target);
    if (!dropped) left.push(target);
    else if (dropped.ignored)
      reason ??= describeNothingToDo(invocation, dropped.ignored, { ...WAY_OUT, target });
  }
  // Stylelint forgives an empty target beside one that has files, selected or not.
  if (left.length < line.targets.length && (invocation.options.selection || left.every(isNegation)))
    return { isDropped: true, reason };

  // The remaining targets go to Stylelint only if they match nothing at all. A folder whose one
  // kept file Stylelint passes over may still hold protected files that it would take.
  const isHarmless = (await expandPlainly(run, left)).length === 0;
  return { isDropped: false, targets: isHarmless ? left : [NO_FILE] };
}

async function findDropped(run: GlobbingRun, target: string): Promise<Dropped | undefined> {
  const { invocation, globber, line } = run;
  if (invocation.options.selection) {
    // Under --since or --staged most targets have no selected file. Our globber is used, since it
    // stops at the first match, and Stylelint's does not.
    const place = platform.relative(invocation.cwd, platform.resolve(globber.base, target)) || ".";
    const { ignored } = await expandRoughly(invocation, place, { writes: line.hasFix });
    if (ignored) return { ignored };
  }
  if (globber.exists(target)) {
    const typed = platform.relative(invocation.cwd, platform.resolve(globber.base, target)) || ".";
    const { isDropped, ignored, files } = expandTarget(invocation, typed, { writes: line.hasFix });
    if (isDropped || files.length > 0) return isDropped ? { ignored } : undefined;
  }

  const matches = await expandPlainly(run, [target]);
  if (matches.length === 0 || (await findKeptFiles(run, [target])).length > 0) return undefined;
  return { ignored: await findProtectedMatch(invocation, target, () => matches) };
}

/** `node_modules` holds a match for almost any glob, so it counts only if a target names it. */
function expandPlainly(
  { globber, line }: GlobbingRun,
  targets: readonly string[],
): Promise<string[]> {
  const counts = line.liftsNodeModules || targets.some((target) => target.includes("node_modules"));
  return globber.expand(counts ? targets : [...targets, WITHOUT_NODE_MODULES]);
}
