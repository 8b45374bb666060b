import { findNodePackage } from "@monoignore/adapter";
import type { ProjectFile } from "../project";
import {
  contains,
  usesOneConfig,
  type ConfigScope,
  type Inventory,
  type PlainRun,
} from "./inventory";
import { FOLDER_PROBE, handles, type Observation } from "./observe";

/**
 * This is a file that the formatter without monoignore formats although it is ignored, or skips
 * although it is kept.
 */
export interface Difference {
  readonly file: ProjectFile;
  readonly run: PlainRun;
  /** This stands for the formatter config that applies to the file in that run. */
  readonly scope: ConfigScope;
}

export interface Comparison {
  /**
   * This maps each run whose formatter is installed to the formatter's answers under the config
   * that the run starts with.
   */
  readonly starts: ReadonlyMap<PlainRun, Observation>;
  /** The ignored files that the plain formatter takes. */
  readonly taken: readonly Difference[];
  /** The kept files that the plain formatter skips because of the ignore files that it reads. */
  readonly skipped: readonly Difference[];
}

/** Works out from the formatter's answers where each plain run departs from the ignore files. */
export function compareRuns(
  { tool, runs, findRunsAbove }: Inventory,
  observations: readonly Observation[],
): Comparison {
  const byScope = new Map(observations.map((seen) => [seen.scope, seen]));
  const starts = new Map<PlainRun, Observation>();
  for (const run of runs) {
    const start = findStart(run, observations);
    if (start && findNodePackage(tool.name, run.directory)) starts.set(run, start);
  }

  const isEntered = (run: PlainRun, { outer, directory }: ConfigScope): boolean => {
    if (!tool.prunesFolders || !contains(run.directory, directory)) return true;
    const seen = byScope.get(outer!);
    const isOpen = !seen?.config || handles(seen, `${directory}/${FOLDER_PROBE}`);
    return isOpen && isEntered(run, outer!);
  };
  const isApplied = (run: PlainRun, scope: ConfigScope): boolean => {
    const start = starts.get(run);
    // A run stops at once if it cannot load its config.
    if (!start || start.error !== undefined) return false;
    if (start.scope === scope) return true;
    if (run.passedConfig || scope.passedConfig || scope.isOtherInstall) return false;
    if (usesOneConfig(tool, start.scope.install)) return false;
    return contains(run.directory, scope.directory) && isEntered(run, scope);
  };
  const listHandled = (sample: "ignored" | "reincluded") =>
    observations.flatMap((seen) =>
      seen.samples[sample]
        .filter(({ absolute }) => handles(seen, absolute))
        .flatMap((file) =>
          findRunsAbove(file.absolute)
            .filter((run) => isApplied(run, seen.scope))
            .map((run) => ({ file, run, scope: seen.scope })),
        ),
    );

  return {
    starts,
    taken: listHandled("ignored").filter(
      ({ file, run }) => !run.skips(file.absolute, false) && run.isIgnored(file.absolute),
    ),
    skipped: listHandled("reincluded").filter(
      ({ file, run }) => run.skips(file.absolute, false) && !run.isIgnored(file.absolute),
    ),
  };
}

/**
 * Finds the formatter's answers for the config that a run starts with: the one that it passes, or
 * else the one nearest to its working directory.
 */
function findStart({ directory, passedConfig }: PlainRun, observations: readonly Observation[]) {
  return observations.findLast(
    ({ scope }) =>
      scope.passedConfig === passedConfig &&
      (scope.directory === directory ||
        (!passedConfig && !scope.isOtherInstall && contains(scope.directory, directory))),
  );
}
