import { extname } from "node:path";
import { excludes, platform, type Invocation } from "@monoignore/core";
import type { ConfigScope } from "./scopes";
import type { InventoryFile } from "./inventory";

const KEPT_TYPES = 24;
const MORE_PAIRS = 2;

/**
 * Two made-up files in one folder, alike for every config. A working hook skips the canary and lets
 * the control through.
 */
export interface ProbePair {
  readonly canary: string;
  readonly control: string;
}

export interface Samples {
  readonly kept: readonly string[];
  readonly pairs: readonly ProbePair[];
  readonly protectedFiles: readonly InventoryFile[];
  /** Kept files that the plain tool skips by its own ignore handling. */
  readonly regained: readonly InventoryFile[];
}

export function pickSamples(
  scope: ConfigScope,
  invocation: Invocation,
  filesPerKind: number,
): Samples {
  const keptFiles = scope.files.filter(({ rule }) => !excludes(rule));
  const kept = takePerKind(keptFiles, 1, ({ name }) => extname(name))
    .map(({ absolute }) => absolute)
    .sort((a, b) => Number(isCode(b)) - Number(isCode(a)))
    .slice(0, KEPT_TYPES);
  // A config may well ignore the files beside it, so some pairs lie among the sources.
  const deepest = keptFiles.findLast(({ name, path }) => isCode(name) && /\bsrc\//.test(path));
  const models = [
    `${scope.directory}/a.js`,
    deepest?.absolute ?? [],
    kept.slice(0, MORE_PAIRS),
  ].flat();
  return {
    kept,
    pairs: models
      .map(makeProbePair)
      .filter(({ control }) => !excludes(invocation.verdict(control))),
    protectedFiles: takePerKind(
      scope.files.filter(({ rule }) => excludes(rule)),
      filesPerKind,
      ({ rule, name }) => `${rule!.source}:${rule!.line}:${extname(name)}`,
    ),
    regained: filesPerKind === Infinity ? keptFiles.filter((file) => file.isOutOfReach) : [],
  };
}

const isCode = (name: string) => /\.[cm]?[jt]sx?$/.test(name);

/**
 * A hook skips any name that is not UTF-8, which Node spells with U+FFFD. So it can be tried where
 * nothing is protected yet, with no file written.
 */
function makeProbePair(model: string): ProbePair {
  const named = (mark: string) => platform.resolve(model, `../probe${mark}${extname(model)}`);
  return { canary: named("\ufffd"), control: named("\u00e9") };
}

function takePerKind<T>(items: readonly T[], limit: number, kindOf: (item: T) => string): T[] {
  const counts = new Map<string, number>();
  return items.filter((item) => {
    const kind = kindOf(item);
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return counts.get(kind)! <= limit;
  });
}
