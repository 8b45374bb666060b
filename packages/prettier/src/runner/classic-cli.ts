import type { NodePackage } from "@monoignore/adapter";
import { platform } from "@monoignore/core";
import { importApi } from "../api";
import { globKeptFiles, expandGlobWith, type FastGlob } from "./fast-glob";
import type { Run } from "./run";
import { startClassic } from "./classic-flags";
import type { Route } from "./targets";
import { isProtected } from "./kept-entries";

// Prettier has no public way to choose files, and a long list of named files makes it quadratic.
// But its classic command line takes its globber and its ignore test from one shared object.
// Replacing those two leaves arguments, order, output and cache entirely Prettier's own.

export interface Internals {
  createIsIgnoredFunction: (
    ignoreFiles: string[],
    withNodeModules: boolean,
  ) => Promise<(file: string) => boolean>;
  fastGlob: FastGlob;
}

/** Undefined if this Prettier has none that can be replaced. */
export async function findInternals(prettier: NodePackage): Promise<Internals | undefined> {
  const api = await importApi(prettier).catch(() => undefined);
  const shared = api?.__internal as Partial<Internals> | undefined;
  const fits = shared?.createIsIgnoredFunction && shared.fastGlob && !Object.isFrozen(shared);
  return fits ? (shared as Internals) : undefined;
}

export function createClassicRoute(run: Run, shared: Internals): Route {
  const { createIsIgnoredFunction, fastGlob } = shared;
  // Passed as `--ignore-path`, which stops Prettier from reading its default ignore files. It is a
  // folder on purpose: if our replacement below were ever bypassed, Prettier would fail to read it,
  // before touching any file.
  const tripwire = run.prettier.directory;

  return {
    expandGlob: (glob, negations) => expandGlobWith(run, fastGlob, glob, negations),

    start(targets, flags) {
      const replacement = (...args: Parameters<FastGlob>) => globKeptFiles(run, fastGlob, ...args);
      shared.fastGlob = Object.assign(replacement, fastGlob);

      shared.createIsIgnoredFunction = async (ignoreFiles, withNodeModules) => {
        const usersFiles = ignoreFiles.filter((file) => file !== tripwire);
        const isIgnoredByUser = await createIsIgnoredFunction(usersFiles, withNodeModules);
        return (file) => isIgnoredByUser(file) || isProtected(run, platform.resolve(file), false);
      };

      const words = targets.map(({ argument }) => argument);
      return startClassic(run, words, [`--ignore-path=${tripwire}`, ...flags]);
    },
  };
}
