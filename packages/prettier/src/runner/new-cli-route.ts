// Prettier's new command line finds files and configs in one walk with `fs.readdir`. It then reads
// each `--ignore-path`, and only then touches a file. This route patches both calls. The walk sees
// no ignored file except configs, which must still apply. Prettier finds those listed in ignore
// files that exist only in this process.
// https://github.com/prettier/prettier-cli/blob/main/src/index.ts

import fs from "node:fs";
import {
  isOlder,
  valuesOf,
  type ExpandedTarget,
  type NodePackage,
  type Readdir,
} from "@monoignore/adapter";
import { ancestors, platform, readText } from "@monoignore/core";
import { CONFIG_FILE } from "../prettier-profile";
import { listKeptEntries, startPrettier, type PrettierRun, type Route } from "./prettier-run";

const VIRTUAL_IGNORE_FILE = ".monoignore-protected-configs";

const isConfig = (name: string) =>
  CONFIG_FILE.test(name) || ["package.json", ".editorconfig"].includes(name);

/**
 * Tells whether this Prettier reads each `--ignore-path` with `fs.promises.readFile`. That read is
 * the last chance to stop it, so a version that the tests have not seen must show it in its source.
 */
export function canPatchNewCli({ directory, version }: NodePackage): boolean {
  if (isOlder(version, "3.11") || !version.startsWith("3.")) return true;
  const source = readText(`${directory}/internal/experimental-cli.mjs`)?.text ?? "";
  const reader = /ignoreManualFilesPaths\.map\(.*?(\w+)\.readFile\(/.exec(source)?.[1];
  return new RegExp(`^import ${reader} from "(node:)?fs/promises"`, "m").test(source);
}

/**
 * If Prettier's walk turns out not to use the patch, `fallback` takes over before any file is
 * touched.
 */
export function createNewCliRoute(run: PrettierRun, fallback: Route): Route {
  return {
    start(targets, flags) {
      const mustWalk = targets.some(({ kind }) => kind === "folder" || kind === "glob");
      const ignoreFiles = patchFs(run, targets, async (hasWalked) => {
        if (hasWalked || !mustWalk) return;
        const started = fallback.start(targets, flags);
        run.host.exit((await started.catch((error) => run.host.fail(error)))!);
      });
      // These flags also keep Prettier from looking for its default ignore files.
      const ignoreFlags = ignoreFiles.map((file) => `--ignore-path=${file}`);
      return startPrettier(run, [
        ...toNewCliWords(run, targets),
        "--with-node-modules",
        ...ignoreFlags,
        ...flags,
      ]);
    },
  };
}

/**
 * Returns the words that give these targets to the new command line, on this route or the public
 * one.
 */
export function toNewCliWords(
  { given, access }: PrettierRun,
  targets: readonly ExpandedTarget[],
): string[] {
  // A name that starts with a quote gets `./`, because Prettier would take quotes off it a second
  // time.
  const words = targets.map(({ argument }) => argument.replace(/^['"]/, "./$&"));
  // The new command line skips files of unknown type only if some target has no wildcard. It is
  // told to skip them if that target was dropped, or if a commit hook names a file such as
  // `[id].png`.
  const skipsUnknown =
    given.targets.some((typed) => !/[*?!^{}[\]]/.test(typed.replace(/\\./gs, ""))) ||
    (access.writes && targets.every(({ kind, isDropped }) => isDropped || kind === "file"));
  const hasUserChosen = valuesOf(given, "u", "ignore-unknown").length > 0;
  return skipsUnknown && !hasUserChosen ? [...words, "--ignore-unknown"] : words;
}

/**
 * Patches `fs` so that Prettier's walk sees no ignored file, and returns the virtual ignore files
 * that Prettier must be given. Before any file is formatted, `onWalkOver` is told whether the patch
 * was used.
 */
function patchFs(
  run: PrettierRun,
  targets: readonly ExpandedTarget[],
  onWalkOver: (hasWalked: boolean) => Promise<void>,
): string[] {
  const { readdir } = fs;
  const { readFile } = fs.promises;
  const paths = [".", ...targets.map(({ argument }) => argument)];
  const rules = new Map(paths.map((path) => [virtualIgnoreFileFor(path), new Set<string>()]));
  let hasWalked = false;
  let walkOver: Promise<void> | undefined;

  const listIfConfig = (path: string, name: string) => {
    if (!isConfig(name)) return false;
    const ignoreFile = virtualIgnoreFileFor(path);
    return rules.get(ignoreFile)?.add(ruleFor(path, ignoreFile)) !== undefined;
  };
  const readdirKept: Readdir = (path, options, done) => {
    // A call that is not part of the walk comes from a plugin or a config, which must see all
    // files.
    if (walkOver || options?.withFileTypes !== true) return readdir(path, options, done);
    hasWalked = true;
    process.nextTick(done, null, listKeptEntries(run, path, listIfConfig));
  };
  const readIgnoreFile = async (...args: Parameters<typeof readFile>) => {
    const listed = typeof args[0] === "string" && rules.get(platform.toSlashes(args[0]));
    if (!listed) return readFile(...args);
    await (walkOver ??= onWalkOver(hasWalked));
    // The rules are sorted, because this text is part of Prettier's cache key and the walk has no
    // fixed order.
    return [...listed].sort().join("\n");
  };

  Object.assign(fs, { readdir: readdirKept });
  Object.assign(fs.promises, { readFile: readIgnoreFile });
  return [...rules.keys()];
}

/**
 * The virtual ignore file for a path lies in the first folder below the file system's root. Some
 * versions apply an ignore file only below its own folder, and none applies one at the root itself.
 */
function virtualIgnoreFileFor(path: string): string {
  return platform.resolve(
    ancestors(platform.resolve(path)).at(-2) ?? "/monoignore",
    VIRTUAL_IGNORE_FILE,
  );
}

/**
 * Returns the ignore rule that matches one file. A rule cannot hold a backslash or a line break, so
 * it matches any punctuation in their place.
 */
function ruleFor(file: string, ignoreFile: string): string {
  const relative = platform.relative(platform.dirname(ignoreFile), file);
  const escape = (special: string) => ("*?[]".includes(special) ? `\\${special}` : "[!a-z0-9]");
  return `/${relative.replace(/[*?[\]\\\n\r\u2028\u2029]/g, escape)}`;
}
