import { isOlder, type SetupCheck } from "@monoignore/adapter";
import { platform, readText, type Finding, type Invocation } from "@monoignore/core";
import { describeSupport } from "../installs";
import { findObstacle } from "../obstacles";
import { mergeRemarks, type Remark } from "./causes";
import { takeInventory, type Inventory } from "./inventory";
import {
  findExposed,
  findWronglySkipped,
  hasWorkingHook,
  lacksProtection,
  observe,
  type Observation,
} from "./observe";
import { findRivalScopes, findScopes, type ConfigScope } from "./scopes";
import type { HookTool } from "./tool";

const HOOK_ERROR = /^monoignore: |["']monoignore(\/\w+)?["']|\bmonoignore is not defined/i;

/** Finds each config under which the real tool does not do what the project's hooks promise. */
export async function checkHooks(tool: HookTool, invocation: Invocation): Promise<SetupCheck> {
  const inventory = takeInventory(tool, invocation);
  const support = describeHookSupport(inventory);
  if (inventory.configs.length + inventory.manifests.length === 0) return { findings: [], support };
  const scopes = findScopes(inventory);
  const all = await observe(inventory, tool.filesPerKind, [...scopes, ...findRivalScopes(scopes)]);
  const hooked = all.filter((seen) => isMeantToBeHooked(tool, seen));
  // A project that uses only the runners needs no hook.
  const reliesOnHook = hooked.length > 0;

  const findings: Finding[] = [];
  const unasked: Remark[] = [];
  for (const seen of all.slice(0, scopes.length).filter(({ isTooOld }) => !isTooOld)) {
    const message = reliesOnHook && describeFault(inventory, seen, hooked);
    // Where files have no config at all, the hook is in the wrong place.
    const config = seen.config ?? hooked[0]?.config;
    if (!config) continue;
    const source = platform.relative(invocation.top.path, config);
    if (message)
      findings.push({
        code: "hook-hidden",
        source,
        line: tool.findLine(config, readText(config)?.text ?? ""),
        message,
      });
    else if (seen.config && seen.error && !seen.scope.isForeign)
      unasked.push({ source, cause: seen.error });
  }
  const describe = (sources: string, cause: string) =>
    `could not ask ${tool.name} about ${sources}: ${cause}`;
  return { findings, support, reliesOnHook, unasked: mergeRemarks(unasked, describe) };
}

export function describeHookSupport({ tool, invocation, manifests }: Inventory): string[] {
  const { versions, oldestForHook } = tool;
  return describeSupport(versions, invocation, manifests, (version) =>
    isOlder(version, oldestForHook) ? `but no hook, which needs ${oldestForHook}` : "and the hook",
  );
}

/**
 * Whether the user meant this config to have the hook. Whether the hook works is asked of the tool.
 */
function isMeantToBeHooked({ name }: HookTool, seen: Observation): boolean {
  const { scope, sawHook, error = "" } = seen;
  if (scope.isForeign) return false;
  const importLine = new RegExp(String.raw`^(?!\s*(//|/?\*|#)).*["']monoignore/${name}["']`, "m");
  const files = scope.passedConfig ?? scope.candidates.map(({ absolute }) => absolute);
  return (
    sawHook ||
    hasWorkingHook(seen) ||
    HOOK_ERROR.test(error) ||
    [files].flat().some((file) => importLine.test(readText(file)?.text ?? ""))
  );
}

function describeFault(
  inventory: Inventory,
  seen: Observation,
  hooked: readonly Observation[],
): string | undefined {
  const { tool, invocation } = inventory;
  const { name, verb } = tool;
  const fromTop = (path: string) => platform.relative(invocation.top.path, path);
  if (seen.error !== undefined) {
    const isOurs = hooked.includes(seen) && HOOK_ERROR.test(seen.error);
    return isOurs ? `plain ${name} fails on the hook in this config: ${seen.error}` : undefined;
  }
  const skipped = findWronglySkipped(seen);
  if (skipped) return `the hook makes plain ${name} skip ${fromTop(skipped)}, which is kept`;

  const [exposed] = findExposed(seen);
  if (!seen.config) {
    const advice = "Give the top a hooked config, or run `monoignore init`";
    return (
      exposed &&
      `this hook does not reach ${exposed.path}, so plain ${name} ${verb.present} it. ${advice}`
    );
  }
  const effect = exposed
    ? `under this config, plain ${name} ${verb.present} ${exposed.path}, which is protected`
    : `under this config, plain ${name} would not leave a protected file alone`;
  const isFault = exposed ?? (lacksProtection(seen) && isExpectedToHold(seen, hooked, invocation));
  return isFault ? `${effect}. ${advise(inventory, seen)}` : undefined;
}

/**
 * Where no file is protected yet, a config is a fault only if it has a hook, or overrides a hooked
 * config above it and could import one itself.
 */
function isExpectedToHold(
  seen: Observation,
  hooked: readonly Observation[],
  invocation: Invocation,
): boolean {
  const { scope, config } = seen;
  if (hooked.includes(seen)) return true;
  const hidesOne = hooked.some(
    (other) => platform.within(other.scope.directory, scope.directory) !== undefined,
  );
  return hidesOne && !scope.isForeign && !findObstacle(config!, invocation);
}

export function adviseOnIgnoredFolder(tool: HookTool, { candidates }: ConfigScope) {
  return candidates.some(({ ignoredFolder }) => ignoredFolder)
    ? tool.ignoredFolderAdvice
    : undefined;
}

function advise({ tool, invocation }: Inventory, { scope, config }: Observation): string {
  const advice = adviseOnIgnoredFolder(tool, scope);
  if (advice) return advice;
  const obstacle = findObstacle(config!, invocation);
  if (obstacle) return `init leaves it, since ${obstacle}`;
  return scope.isForeign ? tool.advice : `${tool.advice}, or run \`monoignore init\``;
}
