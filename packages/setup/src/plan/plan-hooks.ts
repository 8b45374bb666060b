import { extname } from "node:path";
import type { Edit, HookEdits, PathFilter } from "@monoignore/adapter";
import { ancestors, platform, readText } from "@monoignore/core";
import { findFiles, findObstacle, findWriteObstacle } from "../project";
import { isUnguarded, NO_CONFIG, type Survey } from "../survey/observe";

export interface PlanOptions {
  /** A dry run is often made before monoignore is installed, and plans as if it were. */
  readonly assumesInstall: boolean;
  /** Tells whether the user lets init edit a path. */
  readonly isSelected: PathFilter;
}

/** What earlier plans for one formatter have shown. Each is keyed by the path of a config. */
export interface Lessons {
  /** The configs whose edit would do harm, each with the reason. */
  readonly refused: Map<string, string>;
  /** The same for the configs whose edit failed only once it was written. */
  readonly failedWhenWritten: Map<string, string>;
  /** The configs that import a hooked one, but do not get its hook that way. */
  readonly needOwnEdit: Set<string>;
}

export interface HookPlan {
  /** The configs that get the hook. One that gets it from a config that it imports has no edit. */
  readonly gained: ReadonlyMap<string, readonly Edit[]>;
  /** The configs that stay without the hook, each with the reason in words that follow "since". */
  readonly left: ReadonlyMap<string, string>;
}

export const NOT_SELECTED = "it lies outside the paths that you named";

/** Plans the hook for each config that lacks it, where an edit is harmless. */
export function planHooks(survey: Survey, options: PlanOptions, lessons: Lessons): HookPlan {
  const gained = new Map<string, readonly Edit[]>();
  const left = new Map<string, string>();
  const lacking = [...survey.states].filter(([, { isOpen, error }]) => isOpen || error);
  const pending = new Set(survey.setup.hook ? lacking.map(([config]) => config) : []);

  function decide(config: string): void {
    if (!pending.delete(config)) return;
    const bases = lessons.needOwnEdit.has(config) ? [] : findImported(config, survey);
    bases.forEach(decide);
    const inherits = bases.some((base) => gained.has(base)) && !survey.states.get(config)!.error;
    const refusal = lessons.refused.get(config) ?? lessons.failedWhenWritten.get(config);
    const edits = refusal ?? (inherits ? [] : planHook(config, survey, options));
    if (typeof edits === "string") left.set(config, edits);
    else gained.set(config, edits);
  }
  pending.forEach(decide);
  return { gained, left };
}

function planHook(config: string, survey: Survey, options: PlanOptions): HookEdits {
  const { title, top, setup, states, configs } = survey;
  const { error, oldVersion, exportKind } = states.get(config)!;
  if (error) return `${title} cannot load it: ${error}`;
  if (oldVersion)
    return `${title} ${oldVersion} reads it, and the hook needs ${setup.hook!.oldest}`;

  const place = config || `${top}/package.json`;
  const folder = platform.dirname(place);
  // The config of a subproject that the root ignores is judged as a run inside it sees it.
  const isOwn = configs.includes(config) && !survey.isForeign(config);
  const invocation = survey.invocationIn(isOwn ? folder : top);
  const obstacleTo = (path: string) =>
    options.isSelected(path)
      ? findObstacle(path, invocation, options.assumesInstall)
      : NOT_SELECTED;
  const obstacle = obstacleTo(place);
  if (obstacle) return obstacle;
  if (!config && !isInUse(survey)) return `no ignore file or script shows that ${title} is in use`;

  const edits = setup.hook!.plan(config || undefined, {
    invocation: survey.invocationIn(top),
    findObstacle: obstacleTo,
    rivals: configs.filter((other) => other !== config && platform.dirname(other) === folder),
    exportKind,
  });
  if (typeof edits === "string") return edits;
  return edits.map(({ path }) => findWriteObstacle(path, invocation)).find(Boolean) ?? edits;
}

/** A formatter may be installed only for another program to call, and then needs no new config. */
function isInUse({ teamCalls, states, invocationIn, top }: Survey): boolean {
  const { toolFiles } = invocationIn(top).settings;
  const hasIgnoreFile = [...findFiles(invocationIn(top))].some(({ name }) =>
    toolFiles.includes(name),
  );
  return hasIgnoreFile || teamCalls.length > 0 || states.get(NO_CONFIG)!.taken !== undefined;
}

/** Finds the other configs that a config imports by a relative path. */
function findImported(config: string, { configs }: Survey): string[] {
  const specifiers = ((config && readText(config)?.text) ?? "").matchAll(
    /^(?!\s*(?:\/\/|\/?\*)).*\b(?:from|require\(|import\()\s*["'](\.[^"']+)/gm,
  );
  const paths = [...specifiers].map(([, path]) => platform.resolve(config, "..", path!));
  return configs.filter(
    (other) =>
      /\.[cm]?[jt]s$/.test(other) &&
      paths.some((path) => path === other || path + extname(other) === other),
  );
}

/**
 * Compares the formatter's answers before and after the edits, and notes each edit that did harm or
 * had no effect. Returns whether there was none.
 */
export function confirmHooks(
  { title, setup, top, observations }: Survey,
  after: Survey["observations"],
  { gained }: HookPlan,
  { failedWhenWritten: refused, needOwnEdit }: Lessons,
): boolean {
  const known = refused.size + needOwnEdit.size;
  const edited = [...gained].flatMap(([config, edits]) => (edits.length > 0 ? config : []));
  for (const [index, { facts, flags }] of observations.entries()) {
    for (const [at, was] of facts.entries()) {
      const is = after[index]!.facts[at]!;
      const isChanged = was.kind === "kept" && was.isHandled && is.settings !== was.settings;
      const harm = was.error ? undefined : is.error;
      if (harm || isChanged) {
        // Harm to a config that was not edited is blamed on the edits above it, or else on all.
        const folders = ancestors(platform.dirname(was.path), top);
        const above = edited.filter((config) => folders.includes(platform.dirname(config)));
        const own = edited.filter((config) => config === was.config);
        const cause = harm ?? `the options for ${platform.relative(top, was.path)} changed`;
        for (const config of [own, above, edited].find(({ length }) => length > 0)!)
          refused.set(config, `${title} did not accept the edit (${cause})`);
      } else if (gained.has(was.config) && !flags.bypassesHook && isUnguarded(is)) {
        if (!edited.includes(was.config)) needOwnEdit.add(was.config);
        else refused.set(was.config, `the edit had no effect. ${setup.hook!.advice}`);
      }
    }
  }
  return refused.size + needOwnEdit.size === known;
}
