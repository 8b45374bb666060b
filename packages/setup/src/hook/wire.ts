import type { InitContext } from "@monoignore/adapter";
import { MonoignoreError, platform } from "@monoignore/core";
import { findObstacle } from "../obstacles";
import { findScripts } from "../package-scripts";
import { count } from "../prose";
import { findWriteObstacle } from "../write/places";
import type { Inventory } from "./inventory";
import { findDamage, findExposed, lacksProtection, observe, type Observation } from "./observe";
import type { ConfigScope } from "./scopes";
import type { Plan } from "./tool";

interface Attempt {
  readonly seen: Observation;
  readonly plan: Plan;
}

/** A scope whose kept files fare worse after an edit. */
interface Damage {
  readonly scope: ConfigScope;
  readonly version: string | undefined;
  readonly cause: string;
}

export interface Wiring {
  /** The plans that stand, by scope. */
  readonly done: ReadonlyMap<string, Plan>;
  readonly after: readonly Observation[];
  /** The scopes that stay unhooked because another install of the tool would fare worse, and how. */
  readonly conflicts?: ReadonlyMap<string, string>;
}

/** The ways to hook a scope that needs it, and why the best one may not be written, if so. */
export function planScope(
  inventory: Inventory,
  seen: Observation,
): { plans: Plan[]; obstacle?: string } {
  const { tool, invocation } = inventory;
  const mayEdit = (path: string) => !findObstacle(path, invocation);
  const { scope, config } = seen;
  if (scope.isForeign || scope.isOtherInstall || !lacksProtection(seen)) return { plans: [] };
  if (!mayEdit(config ?? `${scope.directory}/package.json`)) return { plans: [] };
  if (!config && !isRunOnDefaults(inventory, seen))
    return { plans: [], obstacle: `no ignore file or script shows that ${tool.title} runs there` };

  const obstacleTo = ({ edits }: Plan) =>
    edits.map(({ path }) => findWriteObstacle(path, invocation)).find(Boolean);
  const all = tool.plan(config, { invocation, mayEdit });
  return { plans: all.filter((plan) => !obstacleTo(plan)), obstacle: all[0] && obstacleTo(all[0]) };
}

/** A formatter may be installed only for a program to call. A config would then be a stray file. */
function isRunOnDefaults({ tool, manifests, hasOwnIgnoreFile }: Inventory, seen: Observation) {
  return (
    hasOwnIgnoreFile || findExposed(seen).length > 0 || findScripts(tool.name, manifests).length > 0
  );
}

/**
 * Edits in rounds, asks the tool after each, and takes back what it does not confirm. The top goes
 * first and alone, since the other configs may get the hook by importing it.
 */
export async function wire(
  inventory: Inventory,
  before: readonly Observation[],
  { apply, showProgress }: InitContext,
): Promise<Wiring> {
  const done = new Map<string, Plan>();
  const failures = new Map<string, (Damage | undefined)[]>();
  let after = before;

  for (let round; (round = chooseRound(inventory, after, failures)).length > 0;) {
    const undos = await apply(round.map(({ plan }) => plan.edits));
    showProgress(`asking ${inventory.tool.title} about ${count(round.length, "edited config")}`);
    const trial = await observe(inventory, Infinity);
    const damages = findDamages(before, trial);
    const isInRound = (id: string) => round.some(({ seen }) => seen.scope.id === id);
    // Damage outside the edited scopes is put down to the edits above it, or else to all.
    const elsewhere = damages.filter(({ scope }) => !isInRound(scope.id));
    const isAbove = ({ seen }: Attempt, { scope }: Damage) =>
      platform.within(seen.scope.directory, scope.directory) !== undefined;
    const causedBy = (attempt: Attempt) =>
      elsewhere.find(
        (damage) => isAbove(attempt, damage) || !round.some((other) => isAbove(other, damage)),
      );

    for (const [index, { seen, plan }] of round.entries()) {
      const { id } = seen.scope;
      const damage = damages.find(({ scope }) => scope.id === id) ?? causedBy({ seen, plan });
      if (damage || trial.some((now) => now.scope.id === id && lacksProtection(now))) {
        undos[index]!();
        failures.set(id, [...(failures.get(id) ?? []), damage]);
      } else done.set(id, plan);
    }
    const isAllDone = round.every(({ seen }) => done.has(seen.scope.id));
    after = isAllDone ? trial : await observe(inventory, Infinity);
  }

  const conflicts = new Map<string, string>();
  for (const seen of after.filter(lacksProtection)) {
    const damages = failures.get(seen.scope.id) ?? [];
    const conflict = damages.findLast((damage) => damage?.scope.isOtherInstall);
    if (conflict) conflicts.set(seen.scope.id, describeConflict(inventory, conflict));
    else if (damages[0] && damages.every(Boolean))
      throw cannotWire(inventory, seen, damages[0].cause);
  }
  return { done, after, conflicts };
}

function chooseRound(
  inventory: Inventory,
  observations: readonly Observation[],
  failures: ReadonlyMap<string, readonly unknown[]>,
): Attempt[] {
  const round: Attempt[] = [];
  const touched = new Set<string>();
  for (const seen of observations) {
    const plan = planScope(inventory, seen).plans[failures.get(seen.scope.id)?.length ?? 0];
    // Of two plans for one file, the second waits. The first may well serve both.
    if (!plan || plan.edits.some(({ path }) => touched.has(path))) continue;
    for (const { path } of plan.edits) touched.add(path);
    round.push({ seen, plan });
    if (seen.scope.id === inventory.invocation.top.path) break;
  }
  return round;
}

function findDamages(before: readonly Observation[], after: readonly Observation[]): Damage[] {
  return before.flatMap((was) => {
    const is = after.find(({ scope }) => scope.id === was.scope.id);
    const cause = is ? findDamage(was, is) : "a script would lose its config";
    return cause ? { scope: was.scope, version: was.version, cause } : [];
  });
}

function describeConflict({ tool, invocation }: Inventory, { scope, version }: Damage): string {
  const folder = platform.relative(invocation.top.path, scope.directory);
  return `${tool.title} ${version} in ${folder} would lose its options. Update it, or use the runner`;
}

function cannotWire(
  { tool, invocation }: Inventory,
  { config, scope }: Observation,
  damage: string,
) {
  const source = platform.relative(invocation.top.path, config ?? scope.directory) || "the top";
  return new MonoignoreError(
    `${tool.title} does not accept the hook in ${source}: ${damage}. ${tool.advice}, and run init again`,
  );
}
