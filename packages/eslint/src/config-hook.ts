import { createRequire } from "node:module";
import { platform } from "@monoignore/core";
import { NEWEST_TESTED, NODE_MODULES, type IsIgnored } from "./config-entry";

// ESLint ignores `node_modules` by default, and a `!` in an ignore file should be able to undo
// that. A `!` in the hook's config entry would lift the default, but also the user's own earlier
// ignores. So the default is removed where it stands, through ESLint's private class. Where that
// class is not found, the default stays and fewer files are linted.

type Config = { readonly ignores?: unknown } | null | undefined;

interface ConfigArray extends Array<Config> {
  readonly shouldIgnore?: boolean;
  normalize: (this: ConfigArray, ...args: unknown[]) => unknown;
}

const CLASS_FILE = /[\\/]lib[\\/]config[\\/]flat-config-array\.js$/;

const hooks = new WeakSet<object>();
const wrapped = new WeakSet<ConfigArray>();

/** Lifts ESLint's `node_modules` default in each config that holds this hook. */
export function takeOverNodeModules(hook: IsIgnored): void {
  hooks.add(hook);
  for (const prototype of findLoadedClasses()) {
    if (wrapped.has(prototype)) continue;
    wrapped.add(prototype);
    const { normalize } = prototype;
    prototype.normalize = function (...args) {
      if (this.shouldIgnore && !Object.isFrozen(this) && this.some(isHook)) liftDefault(this);
      return normalize.apply(this, args);
    };
  }
}

function findLoadedClasses(): ConfigArray[] {
  const load = createRequire(process.execPath);
  return Object.keys(load.cache).flatMap((file) => {
    if (!CLASS_FILE.test(file)) return [];
    const manifest = load(platform.resolve(file, "../../../package.json")) as { version: string };
    const found = load(file) as { FlatConfigArray?: { prototype: ConfigArray } };
    const isTested = parseInt(manifest.version) <= NEWEST_TESTED;
    return isTested && found.FlatConfigArray ? [found.FlatConfigArray.prototype] : [];
  });
}

function ignoresOf(config: Config): unknown[] {
  return Array.isArray(config?.ignores) ? config.ignores : [];
}

/** With any other key, such as `basePath`, the entry would not cover every `node_modules`. */
function isHook(config: Config): boolean {
  return (
    ignoresOf(config).some((matcher) => hooks.has(matcher as object)) &&
    Object.keys(config!).every((key) => key === "name" || key === "ignores")
  );
}

/** ESLint's defaults come first. Replacing one keeps the indexes that its errors name. */
function liftDefault(configs: ConfigArray): void {
  const index = configs.findIndex((config) => ignoresOf(config).length > 0);
  const ignores = ignoresOf(configs[index]).filter((pattern) => pattern !== NODE_MODULES);
  configs[index] = { ...configs[index], ignores };
}
