import { isOlder, readManifest, type SetupCheck } from "@monoignore/adapter";
import { platform, readText, type Finding, type Invocation } from "@monoignore/core";
import { describeSupport } from "../project";
import { mergeRemarks, type Remark } from "../prose";
import { planHook } from "./add-hooks";
import type { HookTool } from "./hook-tool";
import { takeInventory, type ConfigScope, type Inventory } from "./inventory";
import { findExposed, hasWorkingHook, lacksProtection, observe, type Observation } from "./observe";

const HOOK_ERROR = /^monoignore: |["']monoignore(\/\w+)?["']|\bmonoignore is not defined/i;

/**
 * Asks the real formatter about each config, and reports those under which it still takes ignored
 * files although the project uses the config hook.
 */
export async function checkHooks(tool: HookTool, invocation: Invocation): Promise<SetupCheck> {
  const inventory = takeInventory(tool, invocation, { withPackages: false });
  const support = describeHookSupport(inventory);
  if (inventory.configs.length + inventory.manifests.length === 0) return { findings: [], support };
  const { scopes } = inventory;
  const all = await observe(inventory, tool.filesPerKind, [...scopes, ...findRivalScopes(scopes)]);
  const hooked = all.filter((seen) => isMeantToBeHooked(tool, seen));
  // If no config has the hook, the project presumably uses the wrapper command, and a missing hook
  // is no finding.
  const reliesOnHook = hooked.length > 0;

  const findings: Finding[] = [];
  const unasked: Remark[] = [];
  for (const seen of all.slice(0, scopes.length).filter(({ isTooOld }) => !isTooOld)) {
    const message = reliesOnHook && describeFault(inventory, seen, hooked, all);
    // For files that have no config at all, the finding is reported on the first config with the
    // hook, since that config fails to reach them.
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
  return { findings, support, unasked: mergeRemarks(unasked, describe) };
}

/**
 * A formatter uses only one of several configs in a folder. This returns a scope for each of them,
 * so that doctor also finds a hook in a config that is never read.
 */
function findRivalScopes(scopes: readonly ConfigScope[]): ConfigScope[] {
  return scopes
    .filter(({ candidates, isForeign }) => candidates.length > 1 && !isForeign)
    .flatMap((scope) =>
      scope.candidates.map(({ absolute }) => ({ ...scope, passedConfig: absolute })),
    );
}

function describeHookSupport({ tool, invocation, manifests }: Inventory): string[] {
  const { versions, oldestForHook } = tool;
  return describeSupport(versions, invocation, manifests, (version) =>
    isOlder(version, oldestForHook)
      ? `but not with the config hook, which needs ${oldestForHook}`
      : "and with the config hook",
  );
}

/** Tells whether the user meant this config to have the hook, whether or not the hook works. */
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
  all: readonly Observation[],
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
    const advice = "Give the repository root a hooked config, or run `monoignore init`";
    return (
      exposed &&
      `this hook does not reach ${exposed.path}, so plain ${name} ${verb.present} it. ${advice}`
    );
  }
  const { scope } = seen;
  const hidesHook = hooked.some(
    (other) => platform.within(other.scope.directory, scope.directory) !== undefined,
  );
  if (!exposed && !(lacksProtection(seen) && hidesHook && !scope.isForeign)) return undefined;

  const plan = scope.isForeign ? undefined : planHook(inventory, seen, all);
  const isLeftByInit = typeof plan === "string";
  // If no ignored file is being formatted yet, a missing hook is not reported where init would not
  // add one, or where the package's scripts already use the wrapper command.
  const { scripts = {} } = readManifest(`${scope.directory}/package.json`).data;
  const usesRunner = JSON.stringify(scripts).includes(`monoignore ${name}`);
  if (!exposed && (isLeftByInit || usesRunner) && !hooked.includes(seen)) return undefined;
  const effect = exposed
    ? `${verb.present} ${exposed.path}, which is ignored`
    : "would not skip an ignored file";
  const advice = isLeftByInit
    ? `init leaves it, since ${plan}. Run \`monoignore ${name}\` there`
    : tool.advice + (plan ? ", or run `monoignore init` and follow its advice" : "");
  return `under this config, plain ${name} ${effect}. ${adviseOnIgnoredFolder(tool, scope) ?? advice}`;
}

/**
 * Finds a kept file that the hook skips by mistake. Such a file gets exactly the options that the
 * hook gives an ignored file.
 */
function findWronglySkipped(seen: Observation): string | undefined {
  const { samples, answers } = seen;
  const marks = samples.pairs.map(({ canary }) => answers.get(canary)?.settings);
  const skipped = samples.kept.find((path) => {
    const { isHandled, settings } = answers.get(path) ?? {};
    return !isHandled && settings !== undefined && marks.includes(settings);
  });
  return seen.sawHook || hasWorkingHook(seen) ? skipped : undefined;
}

export function adviseOnIgnoredFolder(tool: HookTool, { candidates }: ConfigScope) {
  return candidates.some(({ ignoredFolder }) => ignoredFolder)
    ? tool.ignoredFolderAdvice
    : undefined;
}
