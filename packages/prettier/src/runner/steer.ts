import fs, { type Dirent } from "node:fs";
import type { NodePackage } from "@monoignore/adapter";
import { importApi } from "../api";

// Prettier has no public way to choose files, and a long list of named files makes it quadratic.
// But from 3.0 on, its command line takes its globber and its ignore test from one shared object.
// Replacing those two leaves arguments, order, output and cache entirely Prettier's own.

type IsIgnored = (file: string) => boolean;
type Readdir = (
  path: string,
  options: object,
  done: (error: Error | null, entries: Dirent[]) => void,
) => void;
type GlobOptions = { ignore?: string[]; fs?: { readdir: Readdir } };

interface SharedWithCli {
  createIsIgnoredFunction: (ignoreFiles: string[], withNodeModules: boolean) => Promise<IsIgnored>;
  fastGlob: (glob: string | string[], options: GlobOptions) => Promise<string[]>;
}

/**
 * Makes this process's Prettier skip what `isOffLimits` says, and returns the flags that it must
 * then be given. Undefined if this version cannot be steered.
 */
export async function steer(
  prettier: NodePackage,
  isOffLimits: IsIgnored,
): Promise<string[] | undefined> {
  const api = await importApi(prettier).catch(() => undefined);
  const shared = api?.__internal as SharedWithCli | undefined;
  if (!shared?.createIsIgnoredFunction || !shared.fastGlob || Object.isFrozen(shared))
    return undefined;
  const { createIsIgnoredFunction, fastGlob } = shared;

  // A folder as ignore file displaces Prettier's default ones. And should some version bypass
  // the replacement below, it fails on reading that folder, before it has touched a file.
  const tripwire = prettier.directory;

  shared.createIsIgnoredFunction = async (ignoreFiles, withNodeModules) => {
    const usersFiles = ignoreFiles.filter((file) => file !== tripwire);
    const isIgnoredByUser = await createIsIgnoredFunction(usersFiles, withNodeModules);
    return (file) => isOffLimits(file) || isIgnoredByUser(file);
  };

  const readdir: Readdir = (path, _options, done) =>
    fs.readdir(path, { withFileTypes: true }, (error, entries) =>
      done(
        error,
        entries?.filter((entry) => !entry.isDirectory() || !isOffLimits(`${path}/${entry.name}/`)),
      ),
    );
  const prunedGlob: SharedWithCli["fastGlob"] = async (glob, options) => {
    const found = await fastGlob(glob, { ...options, fs: { readdir } });
    // To Prettier an empty result is an error, which it is only if nothing ignored matches either.
    if (found.length > 0) return found;
    return fastGlob(glob, { ...options, ignore: [...(options.ignore ?? []), "**/node_modules"] });
  };
  shared.fastGlob = Object.assign(prunedGlob, fastGlob);

  return ["--ignore-path", tripwire, "--with-node-modules"];
}
