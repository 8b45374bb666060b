import { createRequire } from "node:module";
import { isRecord, platform, realPath, withSlash } from "@monoignore/core";
import { findOwner, isScript, openScript, type Plan, type PlanContext } from "@monoignore/setup";
import { readDataConfig } from "./data-config";
import { writeModules } from "./module";
import { planMoves } from "./move";

export function plan(config: string | undefined, context: PlanContext): Plan[] {
  if (!config) return planFirstConfig(context);
  if (isScript(config)) return planScript(realPath(config), context);

  const dataConfig = readDataConfig(config);
  if (!dataConfig) return [];
  const target = "name" in dataConfig ? resolve(dataConfig.name, config) : undefined;
  const isShared = "name" in dataConfig && target && isOursToEdit(dataConfig.name, target, context);
  // One edit of a shared config serves every package that names it.
  return [
    ...(isShared ? planScript(target, context) : []),
    ...planMoves(config, dataConfig, context),
  ];
}

function planFirstConfig({ invocation }: PlanContext): Plan[] {
  const path = `${withSlash(invocation.top.path)}prettier.config.mjs`;
  const { text } = writeModules({ code: "{}" })[0]!;
  return [{ summary: "create prettier.config.mjs with the hook", edits: [{ path, text }] }];
}

function planScript(path: string, { invocation, mayEdit }: PlanContext): Plan[] {
  const script =
    mayEdit(path) && openScript(path, { name: "withMonoignore", from: "monoignore/prettier" });
  if (!script) return [];
  const { hook, isModule, value, wrap } = script;
  const place = isModule ? "import.meta.url" : "__filename";
  const asItIs = (name: string) => `${hook}(${name}, ${place})`;
  // A string names a shared config, and the hook loads it with `require`, which not all allow.
  const imported = (name: string) => asItIs(`(await import(${name})).default`);
  const ways = isModule && value?.type === "StringLiteral" ? [asItIs, imported] : [asItIs];
  return ways.map((around) => ({
    summary: `add the hook to ${platform.relative(invocation.top.path, path)}`,
    edits: [{ path, text: wrap(around) }],
  }));
}

function resolve(name: string, from: string): string | undefined {
  try {
    return realPath(platform.resolve(createRequire(from).resolve(name)));
  } catch {
    return undefined;
  }
}

/** A package that is published would take the import to people who lack monoignore. */
function isOursToEdit(name: string, target: string, { invocation }: PlanContext): boolean {
  const top = invocation.top.path;
  if (!isScript(target) || platform.within(top, target) === undefined) return false;
  const { private: isPrivate, dependencies } = findOwner(target, top)?.data ?? {};
  const bringsHook = isRecord(dependencies) && "monoignore" in dependencies;
  return name.startsWith(".") || isPrivate === true || bringsHook;
}
