import { readFileSync } from "node:fs";
import {
  standHookDown,
  commandOf,
  listReachable,
  warnOfShadowed,
  withChildren,
  withTemporaryFiles,
  composePatterns,
  type Listing,
} from "@monoignore/adapter";
import { isFile, platform } from "@monoignore/core";
import { profile } from "../prettier-profile";
import { valueOf } from "./arguments";
import { ownIgnoreFilesOff, startWithoutIgnoreFiles } from "./classic-flags";
import { expandGlobRoughly, type PrettierTarget } from "./expand";
import { chooseListWriter } from "./ignore-list";
import { narrowToKeptFiles } from "./narrow";
import { forgiveness, spellForNewCli } from "./new-cli";
import type { Run } from "./run";
import type { Route } from "./targets";

/**
 * Gives Prettier the targets as typed, and the protected entries in a temporary `--ignore-path`.
 * It runs as a child, so that this process is free to remove that file on a signal.
 */
export function createPublicRoute(run: Run): Route {
  const { isNewCli } = run.line;
  return {
    async expandGlob(glob, negations) {
      const found = await expandGlobRoughly(run, glob, negations);
      // Our globber may read a glob differently from Prettier's. Under a selection that would look
      // like "nothing changed", so the new command line always gets the glob.
      const isPassed = isNewCli && run.ask(({ options }) => options.selection);
      return isPassed ? { ...found, isDropped: false } : found;
    },

    async start(targets, _flags, dropped) {
      if (targets.length === 0) return startWithoutIgnoreFiles(run);
      const words = isNewCli ? spellForNewCli(targets, dropped) : targets.map((it) => it.argument);
      const listing = list(run, [
        ...targets,
        ...dropped.filter(({ kind }) => isNewCli && kind === "glob"),
      ]);
      const flags = isNewCli ? forgiveness(run, targets) : [];
      // The flag is passed only if a `!` needs it, since Prettier then searches every
      // `node_modules` in full.
      if ([...listing.kept].some((path) => /\/node_modules\//i.test(path)))
        flags.push("--with-node-modules");

      // The new command line matches a long list quickly, and with named files would miss the
      // configs of their folders.
      const { shadowed, isSlow } = composePatterns(listing, run.host.cwd, "gitignore");
      if (isNewCli) run.ask((invocation) => warnOfShadowed(invocation, shadowed));
      else if (isSlow || shadowed.length > 0) {
        const narrowed = await narrowToKeptFiles(run, targets, listing);
        return narrowed.length > 0 ? run.start(narrowed, [...flags, ...ownIgnoreFilesOff(run)]) : 0;
      }

      const writeList =
        listing.hidden.length > 0 ? await chooseListWriter(run, listing) : undefined;
      standHookDown(profile.name, run.host.flags, "child");
      return withChildren((start) =>
        withTemporaryFiles((make) => {
          const args = writeList
            ? run.argumentsFor(
                words,
                [...flags, `--ignore-path=${writeList(listing, make)}`],
                takesOneIgnorePath(run),
              )
            : run.argumentsFor(words, [...flags, ...ownIgnoreFilesOff(run)]);
          return start([...commandOf(run.prettier), ...args]);
        }),
      );
    },
  };
}

const takesOneIgnorePath = ({ prettier }: Run) => parseInt(prettier.version) < 3;

function list(run: Run, targets: readonly PrettierTarget[]): Listing {
  const places = targets.filter(({ kind }) => kind !== "negation").map(({ argument }) => argument);
  // To the new command line, a `!glob` with no other glob means all other files.
  const hasNegation = places.length < targets.length;
  if (run.line.isNewCli && hasNegation) places.push(".");
  const usersFile = takesOneIgnorePath(run) ? valueOf(run.given, "ignore-path") : undefined;
  return run.ask((invocation) =>
    listReachable(invocation, places, {
      access: run.access,
      followsLinks: false,
      hidesIgnoreFiles: true,
      isAlsoHidden: usersFile && isFile(usersFile) ? readAsPrettierDoes(usersFile) : undefined,
    }),
  );
}

function readAsPrettierDoes(ignoreFile: string): (path: string) => boolean {
  const ignore = require("ignore") as typeof import("ignore");
  const rules = ignore({ allowRelativePaths: true }).add(readFileSync(ignoreFile, "utf8"));
  const folder = platform.dirname(platform.resolve(ignoreFile));
  return (path) => rules.ignores(platform.relative(folder, path));
}
