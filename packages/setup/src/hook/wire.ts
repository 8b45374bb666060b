import type { InitContext } from "@monoignore/adapter";
import { MonoignoreError, platform } from "@monoignore/core";
import { findObstacle } from "../obstacles";
import { findDamage, lacksProtection, observe, type Observation } from "./observe";
import type { Inventory } from "./inventory";
import type { Plan } from "./tool";

interface Attempt {
  readonly seen: Observation;
  readonly plan: Plan;
}

export interface Wiring {
  /** The plans that stand, by scope. */
  readonly done: ReadonlyMap<string, Plan>;
  readonly after: readonly Observation[];
}

/** The ways to hook a scope that needs it and may be edited. */
export function planScope({ tool, invocation }: Inventory, seen: Observation): Plan[] {
  const mayEdit = (path: string) => !findObstacle(path, invocation);
  const { scope, config } = seen;
  if (
    scope.isForeign ||
    !lacksProtection(seen) ||
    !mayEdit(config ?? `${scope.directory}/package.json`)
  )
    return [];
  return tool.plan(config, { invocation, mayEdit });
}

/**
 * Edits in rounds, asks the tool after each, and takes back what it does not confirm. The top goes
 * first and alone, since the other configs may get the hook by importing it.
 */
export async function wire(
  inventory: Inventory,
  before: readonly Observation[],
  { apply }: InitContext,
): Promise<Wiring> {
  const done = new Map<string, Plan>();
  const failures = new Map<string, (string | undefined)[]>();
  let after = before;

  for (let round; (round = chooseRound(inventory, after, failures)).length > 0;) {
    const undo = await apply(round.flatMap(({ plan }) => plan.edits));
    const trial = await observe(inventory, Infinity);
    const damages = findDamages(before, trial);
    const isInRound = (id: string) => round.some(({ seen }) => seen.scope.id === id);
    const damageElsewhere = [...damages].find(([id]) => !isInRound(id))?.[1];

    for (const { seen, plan } of round) {
      const { id } = seen.scope;
      const damage = damages.get(id) ?? damageElsewhere;
      if (damage || trial.some((now) => now.scope.id === id && lacksProtection(now))) {
        undo(plan.edits);
        failures.set(id, [...(failures.get(id) ?? []), damage]);
      } else done.set(id, plan);
    }
    const isAllDone = round.every(({ seen }) => done.has(seen.scope.id));
    after = isAllDone ? trial : await observe(inventory, Infinity);
  }

  for (const seen of after.filter(lacksProtection)) {
    const damages = failures.get(seen.scope.id);
    if (damages?.every(Boolean)) throw cannotWire(inventory, seen, damages[0]!);
  }
  return { done, after };
}

function chooseRound(
  inventory: Inventory,
  observations: readonly Observation[],
  failures: ReadonlyMap<string, readonly unknown[]>,
): Attempt[] {
  const round: Attempt[] = [];
  const touched = new Set<string>();
  for (const seen of observations) {
    const plan = planScope(inventory, seen)[failures.get(seen.scope.id)?.length ?? 0];
    // Of two plans for one file, the second waits. The first may well serve both.
    if (!plan || plan.edits.some(({ path }) => touched.has(path))) continue;
    for (const { path } of plan.edits) touched.add(path);
    round.push({ seen, plan });
    if (seen.scope.id === inventory.invocation.top.path) break;
  }
  return round;
}

function findDamages(before: readonly Observation[], after: readonly Observation[]) {
  const damages = new Map<string, string>();
  for (const was of before) {
    const is = after.find(({ scope }) => scope.id === was.scope.id);
    const damage = is ? findDamage(was, is) : "a script would lose its config";
    if (damage) damages.set(was.scope.id, damage);
  }
  return damages;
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
