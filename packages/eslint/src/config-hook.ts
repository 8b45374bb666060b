import { createRequire } from "node:module";
import { PLACEHOLDER_GLOB, withHiddenMethods, type HostedJudge } from "@monoignore/adapter";
import { attempt, lstat, platform } from "@monoignore/core";
import { isBlockIgnored, isCodeBlock } from "./code-blocks";
import { globalIgnores, NEWEST_TESTED, NODE_MODULES, type IsIgnored } from "./config-entry";
import { hasFixFlag } from "./fix-flag";

/**
 * Builds the ESLint config entry that skips ignored files. It is a global `ignores` entry, and
 * never re-includes a file that the user's own `ignores` exclude.
 */
export function createConfigEntry(judge: HostedJudge): { name: string; ignores: string[] } {
  // Under `monoignore eslint` the entry is empty. That command skips ignored files by itself, and
  // must keep working on an ESLint that rejects a function in `ignores`.
  if (judge.isDisabled()) return { name: "monoignore", ignores: [] };

  // Symbolic links are followed only if ESLint will not write, and a hook can only guess that from
  // the process's arguments. Without a fix flag it assumes a check. A wrong guess can only rewrite
  // a file that is not ignored.
  const access = { writes: hasFixFlag(process.argv) };
  const isIgnored = (path: string) => {
    if (isUnnamedInput(path)) return false;
    return isCodeBlock(path) ? isBlockIgnored(judge.open(), path) : judge.mustSkip(path, access);
  };
  takeOverNodeModules(isIgnored);
  const entry = globalIgnores(withHiddenMethods(isIgnored, { toJSON: () => PLACEHOLDER_GLOB }));
  withHiddenMethods(entry.ignores, { filter: filterWithoutFailing });
  return entry;
}

/**
 * Replaces `filter` on the `ignores` list of monoignore's config entry, which holds only a
 * function. ESLint's config inspector filters that list with a callback that throws on anything but
 * a glob. This version then returns an empty list, so that the inspector does not crash.
 */
function filterWithoutFailing(this: unknown[], ...args: Parameters<unknown[]["filter"]>) {
  return attempt("TypeError", () => [...this].filter(...args)) ?? [];
}

function isUnnamedInput(path: string): boolean {
  return platform.toSlashes(path).endsWith("/__placeholder__.js") && !lstat(path);
}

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

/**
 * Patches ESLint so that it drops its default of ignoring `node_modules` in any config that
 * contains this hook. The hook's built-in rule takes over, and an ignore file can undo that.
 */
function takeOverNodeModules(hook: IsIgnored): void {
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

/**
 * Whether a config entry is the hook and applies to all files. An entry with another key, such as
 * `basePath`, does not count, because it would not cover every `node_modules`.
 */
function isHook(config: Config): boolean {
  return (
    ignoresOf(config).some((matcher) => hooks.has(matcher as object)) &&
    Object.keys(config!).every((key) => key === "name" || key === "ignores")
  );
}

/**
 * Removes `node_modules` from ESLint's default ignores, which are in the first entry that has any.
 * The entry is replaced and not deleted, so that the entry numbers in ESLint's error messages stay
 * right.
 */
function liftDefault(configs: ConfigArray): void {
  const index = configs.findIndex((config) => ignoresOf(config).length > 0);
  const ignores = ignoresOf(configs[index]).filter((pattern) => pattern !== NODE_MODULES);
  configs[index] = { ...configs[index], ignores };
}
