import { pathToFileURL } from "node:url";
import { withHiddenMethods, type HostedJudge } from "@monoignore/adapter";
import { excludes, MonoignoreError, platform, realPath, selectEntries } from "@monoignore/core";
import { lostHookError } from "./hook-parsers";
import { patchOnce } from "./patch-once";
import { mustProtect, refuseUnprotectable } from "./process-flags";

// This file makes the config hook work under `--experimental-cli` and Prettier 4, which match
// overrides with their own code. That code validates a list of globs with `every`, compiles it with
// `map`, and calls `test` on the result with a relative path. The absolute path is visible only in
// a `file.startsWith(folder)` call just before each override. So the hook's first override patches
// `startsWith` to record the path for the second. See `getPrettierConfigResolved` in
// https://github.com/prettier/prettier-cli/blob/main/src/config_prettier.ts
//
// That command line silently skips a config that throws while loading, so errors are thrown when a
// file is matched instead.

export function createNewCliLists(hook: HookedConfig, plugins: unknown[]) {
  let isInUse = false;
  let asked: { file: string; folder: string } | undefined;
  let verdicts: string | undefined;

  function every(): boolean {
    // The new command line needs a plugin as a URL, while some editors need a path. Only that
    // command line calls `every`, so the path is turned into a URL here.
    if (!isInUse) plugins.push(pathToFileURL(plugins.pop() as string).href);
    return (isInUse = true);
  }

  function announce(): boolean {
    asked = undefined;
    catchNextStartsWith((file, folder) => (asked = { file: platform.resolve(file), folder }));
    return false;
  }

  function isProtected(relative: string): boolean {
    if (hook.judge.isDisabled()) return false;
    if (!asked || platform.resolve(asked.folder, relative) !== asked.file) throw lostHookError();
    const mustSkip = mustProtect(hook.judge, asked.file);
    // Most versions of this command line disregard a range set in a config, so the file is safe
    // only while the hook's plugin is in use.
    if (mustSkip) refuseUnprotectable(asked.file);
    return mustSkip;
  }

  return {
    announcing: <T>(list: T[]) =>
      withHiddenMethods(list, { every, map: () => [asRegExp(announce)] }),
    asking: <T>(list: T[]) =>
      withHiddenMethods(list, {
        every,
        map: () => [asRegExp(isProtected)],
        // This command line keeps its cache as long as the config's JSON stays the same. The list
        // of ignored files is put into the JSON, so that editing an ignore file clears the cache.
        toJSON: () => (isInUse ? (verdicts ??= describeVerdicts(hook)) : [...list]),
      }),
  };
}

function catchNextStartsWith(onCall: (text: string, start: string) => void): void {
  patchOnce(
    String.prototype,
    "startsWith",
    (original, restore) =>
      function (this: string, start, position) {
        restore();
        onCall(String(this), start);
        return original.call(this, start, position);
      },
  );
}

/**
 * Returns an object that Prettier takes for a compiled glob, but that matches by calling `test`.
 * Some versions call its `test` method directly. Others read `source` and immediately build a
 * RegExp from it, so that one `new RegExp` call is intercepted.
 */
function asRegExp(test: (relative: string) => boolean): object {
  const MATCHES_ALL = "monoignore|";
  return {
    test,
    get source() {
      patchOnce(
        globalThis,
        "RegExp",
        (original, restore) =>
          new Proxy(original, {
            construct(_target, args: [string, string?], subclass) {
              restore();
              return args[0] === MATCHES_ALL
                ? { test }
                : (Reflect.construct(original, args, subclass) as RegExp);
            },
          }),
      );
      return MATCHES_ALL;
    },
  };
}

/** What the hook needs to remember about one config that was passed to `withMonoignore`. */
export interface HookedConfig {
  readonly judge: HostedJudge;
  readonly configFile: string;
  readonly usersPlugins: readonly unknown[];
}

/**
 * Returns a text that changes whenever the set of ignored files does, for use in Prettier's cache
 * key. The cache records an ignored file as well formatted, and must forget that once the file is
 * no longer ignored. If the ignored files cannot be listed, the text is random.
 */
function describeVerdicts({ judge, configFile }: HookedConfig): string {
  try {
    const invocation = judge.open();
    const { path: top, kind } = invocation.top;
    if (kind !== "directory" && platform.within(top, realPath(configFile))) {
      const ignored = [...selectEntries(invocation, [top])].filter(({ rule }) => excludes(rule));
      return ignored.map(({ path }) => platform.resolve(invocation.cwd, path)).join("\0");
    }
  } catch (error) {
    // An unreadable ignore file is not reported here. It causes an error later, when Prettier asks
    // about a file that it affects.
    if (!(error instanceof MonoignoreError)) throw error;
  }
  return String(Math.random());
}
