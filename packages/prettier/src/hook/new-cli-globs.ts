import { pathToFileURL } from "node:url";
import { platform } from "@monoignore/core";
import { describeVerdicts } from "./cache-key";
import { guessAccess, refuseUnprotectable } from "./process-flags";
import { withHiddenMethods } from "./hidden-methods";
import type { HookedConfig } from "./hooked-config";
import { lostHookError } from "./parsers";
import { patchOnce } from "./patch-once";

// The new command line (`--experimental-cli`, Prettier 4) has its own config code. It checks a list
// of globs by `every`, compiles it by `map`, and calls `test` on the result with a relative path.
// Before each override it calls `file.startsWith(folder)`, the only sight of the whole path. So our
// first override announces the second, by catching the next such call.
//
// It passes over a config that throws while it is loaded, so faults are raised for each file.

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
    if (hook.judge.isStoodDown()) return false;
    if (!asked || platform.resolve(asked.folder, relative) !== asked.file) throw lostHookError();
    const isOffLimits = hook.judge.isOffLimits(asked.file, guessAccess());
    // Most versions drop a range that a config sets.
    if (isOffLimits) refuseUnprotectable(asked.file);
    return isOffLimits;
  }

  return {
    announcing: <T>(list: T[]) =>
      withHiddenMethods(list, { every, map: () => [asRegExp(announce)] }),
    asking: <T>(list: T[]) =>
      withHiddenMethods(list, {
        every,
        map: () => [asRegExp(isProtected)],
        // The new command line keeps its cache while the config's JSON is the same, so the JSON
        // includes the verdicts.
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
 * Stands in for a compiled glob. Some versions call its `test`. Others read `source` and at once
 * build one RegExp from all sources, so that next `new RegExp` is intercepted.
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
