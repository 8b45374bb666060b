import { extname } from "node:path";
import { excludes, platform, type Invocation } from "@monoignore/core";
import type { Site } from "./scopes";
import type { SurveyedFile } from "./inventory";

const KEPT_TYPES = 24;
const TWINS = 2;

/** Two made-up neighbours, of which a working hook skips the canary and no config tells apart. */
export interface Twins {
  readonly canary: string;
  readonly control: string;
}

export interface Samples {
  readonly kept: readonly string[];
  readonly twins: readonly Twins[];
  readonly guarded: readonly SurveyedFile[];
  /** Kept, but out of the plain tool's reach. */
  readonly regained: readonly SurveyedFile[];
}

export function pickSamples(site: Site, invocation: Invocation, filesPerKind: number): Samples {
  const keptFiles = site.files.filter(({ rule }) => !excludes(rule));
  const kept = takePerKind(keptFiles, 1, ({ name }) => extname(name))
    .map(({ absolute }) => absolute)
    .sort((a, b) => Number(isCode(b)) - Number(isCode(a)))
    .slice(0, KEPT_TYPES);
  // A config may well ignore the files beside it, so some twins lie among the sources.
  const deepest = keptFiles.findLast(({ name, path }) => isCode(name) && /\bsrc\//.test(path));
  const models = [`${site.directory}/a.js`, deepest?.absolute ?? [], kept.slice(0, TWINS)].flat();
  return {
    kept,
    twins: models.map(makeTwins).filter(({ control }) => !excludes(invocation.verdict(control))),
    guarded: takePerKind(
      site.files.filter(({ rule }) => excludes(rule)),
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
function makeTwins(model: string): Twins {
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
