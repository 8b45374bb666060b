import { extname } from "node:path";
import { canImport, type InitContext } from "@monoignore/adapter";
import { groupBy, isFile, platform, readText } from "@monoignore/core";
import { findScripts } from "../package-scripts";
import { findObstacle, findWriteObstacle } from "../project";
import { count } from "../prose";
import type { Plan } from "./hook-tool";
import { contains, type ConfigScope, type Inventory } from "./inventory";
import { findExposed, lacksProtection, observe, type Observation } from "./observe";

/** This records what init did to the configs of one formatter, or in a dry run would do. */
export interface Outcome {
  /**
   * These are the formatter's answers after the edits. A dry run edits nothing, so it has the
   * earlier answers here.
   */
  readonly after: readonly Observation[];
  /** These configs get monoignore's config hook from this run of init. */
  readonly gained: ReadonlySet<ConfigScope>;
  /**
   * For each config that init left without the hook, this gives the reason, in words that follow
   * "since".
   */
  readonly reasons: ReadonlyMap<ConfigScope, string>;
}

/**
 * This is an edit that init has written but not yet confirmed, with the configs that it should give
 * the hook.
 */
interface Attempt {
  readonly served: readonly ConfigScope[];
  readonly undo: () => void;
}

/**
 * Adds the config hook to each config where that is harmless, and undoes any edit that the real
 * formatter does not confirm. A dry run writes nothing, so it assumes that its planned edits would
 * work.
 */
export async function addHooks(
  inventory: Inventory,
  before: readonly Observation[],
  context: InitContext,
): Promise<Outcome> {
  const { tool, invocation } = inventory;
  const { isDryRun, showProgress } = context;
  const gained = new Set<ConfigScope>();
  const reasons = new Map<ConfigScope, string>();
  const leave = (scopes: readonly ConfigScope[], reason: string) =>
    scopes.forEach((scope) => reasons.set(scope, reason));
  let after = before;

  // A dry run is often made before monoignore is installed, so it shows what init would do after
  // the install.
  const top = invocation.top.path;
  const assumesInstall = isDryRun && isFile(`${top}/package.json`) && !canImport("monoignore", top);

  async function edit(observations: readonly Observation[]): Promise<Attempt[]> {
    const planned = observations.flatMap((seen) => {
      const plan = planHook(inventory, seen, before, assumesInstall);
      if (typeof plan === "string") leave([seen.scope], plan);
      return typeof plan === "string" ? [] : { scope: seen.scope, plan };
    });
    // Packages that name the same shared config all plan the same edit of it.
    const groups = [...groupBy(planned, ({ plan }) => plan[0]!.path).values()];
    const reviewed = await context.review(groups.flatMap(([first]) => first!.plan));
    return groups.flatMap((group) => {
      const served = group.map(({ scope }) => scope);
      const edits = reviewed.splice(0, group[0]!.plan.length);
      const [problem] = edits.flatMap(({ problems }) => problems);
      if (problem) leave(served, `the edit would fail a check (${problem})`);
      return problem ? [] : { served, undo: context.apply(edits) };
    });
  }

  async function confirm(attempts: readonly Attempt[]): Promise<void> {
    if (attempts.length === 0) return;
    showProgress(`asking ${tool.title} about ${count(attempts.length, "edited config")}`);
    after = await observe(inventory, Infinity);
    const failures = findFailures(inventory, attempts, before, after);
    for (const [{ served, undo }, reason] of failures) {
      undo();
      leave(served, reason);
    }
    if (failures.size > 0) after = await observe(inventory, Infinity);
  }

  const lacking = before.filter(
    (seen) => !seen.scope.isForeign && !seen.scope.isOtherInstall && lacksProtection(seen),
  );
  const bases = new Map(lacking.map((seen) => [seen, findImportedConfigs(seen, lacking)]));
  // A config that imports another may get the hook from it, so it waits for the second round.
  for (const mayWait of [true, false]) {
    const round = lacking.filter(
      (seen) =>
        !gained.has(seen.scope) &&
        !reasons.has(seen.scope) &&
        !(mayWait && bases.get(seen)!.length > 0),
    );
    const attempts = await edit(round);
    if (isDryRun) {
      for (const scope of attempts.flatMap(({ served }) => served)) gained.add(scope);
      // A set's iteration also visits what is added meanwhile, so this follows chains of imports.
      for (const base of gained)
        for (const [{ scope }, imported] of bases) if (imported.includes(base)) gained.add(scope);
    } else {
      await confirm(attempts);
      for (const [index, seen] of after.entries())
        if (bases.has(before[index]!) && !seen.error && !lacksProtection(seen))
          gained.add(seen.scope);
    }
  }
  return { after, gained, reasons };
}

/** Plans the edit for a config that lacks the hook. `all` are the observations of every scope. */
export function planHook(
  inventory: Inventory,
  seen: Observation,
  all: readonly Observation[],
  assumesInstall = false,
): Plan {
  const { tool, invocation, manifests, hasOwnIgnoreFile } = inventory;
  const { scope, config, exportKind } = seen;
  const obstacleTo = (path: string) => findObstacle(path, invocation, assumesInstall);
  const obstacle = obstacleTo(config ?? `${scope.directory}/package.json`);
  if (obstacle) return obstacle;

  // A formatter may be installed only so that some program can call it. A new config would then be
  // a stray file, so init creates one only if the formatter seems to be in use.
  const isInUse = () =>
    hasOwnIgnoreFile || findExposed(seen).length + findScripts(tool.name, manifests).length > 0;
  if (!config && !isInUse()) return `no ignore file or script shows that ${tool.title} is in use`;

  const old = all.find(
    (other) => other.isTooOld && other.scope.outer === scope && other.answers.size > 0,
  );
  if (old) {
    const folder = platform.relative(invocation.top.path, old.scope.directory);
    return `${tool.title} ${old.scope.install!.version} in ${folder} would lose its options`;
  }

  const plan = tool.plan(config, {
    invocation,
    findObstacle: obstacleTo,
    isPassed: scope.passedConfig !== undefined,
    hasRivals: scope.candidates.some(({ absolute }) => absolute !== config),
    exportKind,
  });
  if (typeof plan === "string") return plan;
  return plan.map(({ path }) => findWriteObstacle(path, invocation)).find(Boolean) ?? plan;
}

/**
 * Finds the other configs that this config imports by a relative path, and returns their scopes.
 */
function findImportedConfigs({ config }: Observation, others: readonly Observation[]) {
  if (!config) return [];
  const specifiers = (readText(config)?.text ?? "").matchAll(
    /^(?!\s*(?:\/\/|\/?\*)).*\b(?:from|require\(|import\()\s*["'](\.[^"']+)/gm,
  );
  const paths = [...specifiers].map(([, path]) => platform.resolve(config, "..", path!));
  const isNamed = (other: string) =>
    /\.[cm]?[jt]s$/.test(other) &&
    paths.some((path) => path === other || path + extname(other) === other);
  return others.filter((other) => other.config && isNamed(other.config)).map(({ scope }) => scope);
}

/**
 * Compares the formatter's answers before and after the edits. Returns each edit that broke
 * something or had no effect, with the reason.
 */
function findFailures(
  { tool }: Inventory,
  attempts: readonly Attempt[],
  before: readonly Observation[],
  after: readonly Observation[],
): Map<Attempt, string> {
  const failures = new Map<Attempt, string>();
  for (const [index, seen] of after.entries()) {
    const { scope } = seen;
    const own = attempts.filter(({ served }) => served.includes(scope));
    const damage = findDamage(before[index]!, seen);
    if (damage) {
      // If a config broke that was not edited itself, the edits of the configs above it are blamed.
      // If there are none, all edits are.
      const above = attempts.filter(({ served }) =>
        served.some(({ directory }) => contains(directory, `${scope.directory}/`)),
      );
      for (const attempt of [own, above, attempts].find(({ length }) => length > 0)!)
        failures.set(attempt, `${tool.title} did not accept the edit (${damage})`);
    } else if (own[0] && lacksProtection(seen))
      failures.set(own[0], `the edit had no effect. ${tool.advice}`);
  }
  return failures;
}

/**
 * Returns a description of the harm if an edit made the config fail to load, or changed what the
 * formatter does with a kept file.
 */
function findDamage(before: Observation, after: Observation): string | undefined {
  if (before.error !== undefined) return undefined;
  const changed = before.samples.kept.find((path) => {
    const [was, is] = [before, after].map(({ answers }) => answers.get(path));
    return was?.isHandled && (!is?.isHandled || was.settings !== is.settings);
  });
  return after.error ?? (changed && `the options for ${changed} changed`);
}
