import { createRequire } from "node:module";
import { readManifest } from "@monoignore/adapter";
import { isRecord, lstat, platform, realPath, withSlash } from "@monoignore/core";
import { findOwner, isScript, openScript, type Plan, type PlanContext } from "@monoignore/setup";
import { readDataConfig } from "../data-config";
import { isManifest } from "./configs";
import { composeModules } from "./module";
import { planDataConfig } from "./plan-data";

export function plan(config: string | undefined, context: PlanContext): Plan[] {
  if (!config) return planFirstConfig(context);
  if (isScript(config)) return planScript(realPath(config), context);

  const name = readSharedName(config);
  const target = name && resolve(name, config);
  const isShared = target && isOursToEdit(name, target, context);
  // One edit of a shared config serves every package that names it.
  return [
    ...(isShared ? planScript(target, context) : []),
    ...planDataConfig(config, name, context),
  ];
}

/** The name of a shareable config, if that is all that a data config holds. */
function readSharedName(config: string): string | undefined {
  try {
    const data = isManifest(config) ? readManifest(config).data.prettier : readDataConfig(config);
    return typeof data === "string" ? data : undefined;
  } catch {
    // Prettier has read it with a parser of its own. The trial of each plan will show the fault.
    return undefined;
  }
}

function planFirstConfig({ invocation }: PlanContext): Plan[] {
  return composeModules(undefined).flatMap(({ extension, text }) => {
    const name = `prettier.config${extension}`;
    const path = withSlash(invocation.top.path) + name;
    // A config may be there that this version of Prettier does not look for.
    return lstat(path)
      ? []
      : { summary: `create ${name} with the hook`, edits: [{ path, content: text }] };
  });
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
    edits: [{ path, content: wrap(around) }],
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
