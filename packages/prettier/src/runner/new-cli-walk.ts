import fs from "node:fs";
import type { Readdir } from "@monoignore/adapter";
import { ancestors, platform } from "@monoignore/core";
import { CONFIG_FILE } from "../prettier-profile";
import { listKeptEntries } from "./kept-entries";
import type { Run } from "./run";

// The new command line walks with `fs.readdir`, then reads each `--ignore-path`, and only
// then touches a file. We answer both. Its walk sees no protected file except configs, which must
// still apply. Those it finds listed in ignore files that exist only in this process.

const IGNORE_FILE = ".monoignore-protected-configs";

const isConfig = (name: string) =>
  CONFIG_FILE.test(name) || ["package.json", ".editorconfig"].includes(name);

/**
 * Patches `fs` so that Prettier's walk sees no protected file, and returns the flags that Prettier
 * must be given. Before any file is formatted, `onWalkOver` is told whether the patch was used.
 */
export function steerWalk(
  run: Run,
  targets: readonly string[],
  onWalkOver: (hasWalked: boolean) => Promise<void>,
): string[] {
  const { readdir } = fs;
  const { readFile } = fs.promises;
  const rules = new Map([".", ...targets].map((path) => [ignoreFileOver(path), new Set<string>()]));
  let hasWalked = false;
  let isOver = false;
  let decided: Promise<void> | undefined;

  const spares = (path: string, name: string) => {
    if (!isConfig(name)) return false;
    const ignoreFile = ignoreFileOver(path);
    return rules.get(ignoreFile)?.add(ruleFor(path, ignoreFile)) !== undefined;
  };
  const readdirKept: Readdir = (path, options, done) => {
    // Plugins and configs get the real thing.
    if (isOver || options?.withFileTypes !== true) return readdir(path, options, done);
    hasWalked = true;
    process.nextTick(done, null, listKeptEntries(run, path, spares));
  };
  const readIgnoreFile = async (...args: Parameters<typeof readFile>) => {
    const listed = typeof args[0] === "string" && rules.get(platform.toSlashes(args[0]));
    if (!listed) return readFile(...args);
    isOver = true;
    await (decided ??= onWalkOver(hasWalked));
    // The text is part of the key of Prettier's cache, and the walk has no fixed order.
    return [...listed].sort().join("\n");
  };

  Object.assign(fs, { readdir: readdirKept });
  Object.assign(fs.promises, { readFile: readIgnoreFile });
  // They also displace the ignore files that Prettier would look for.
  return ["--with-node-modules", ...[...rules.keys()].map((file) => `--ignore-path=${file}`)];
}

/**
 * The made-up ignore file for a path, in the first folder below the file system's root. Some
 * versions apply an ignore file only below its own folder, and none at the root itself.
 */
function ignoreFileOver(path: string): string {
  const folders = ancestors(platform.resolve(path));
  return platform.resolve(folders.at(-2) ?? "/monoignore", IGNORE_FILE);
}

/**
 * The rule that matches one file. It cannot hold a backslash or a line break, so it matches any
 * punctuation in their place.
 */
function ruleFor(file: string, ignoreFile: string): string {
  const relative = platform.relative(platform.dirname(ignoreFile), file);
  const spell = (special: string) => ("*?[]".includes(special) ? `\\${special}` : "[!a-z0-9]");
  return `/${relative.replace(/[*?[\]\\\n\r\u2028\u2029]/g, spell)}`;
}
