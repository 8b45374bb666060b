import { readFileSync } from "node:fs";
import {
  standHookDown,
  asPathArgument,
  commandOf,
  listReachable,
  warnOfShadowed,
  withChildren,
  withTemporaryFiles,
  type Listing,
} from "@monoignore/adapter";
import { isFile, platform } from "@monoignore/core";
import { profile } from "../profile";
import { valueOf } from "./arguments";
import { ownIgnoreFilesOff, startWithoutIgnoreFiles } from "./classic-flags";
import { createFilter, expandGlobRoughly, type PrettierTarget } from "./expand";
import { chooseListWriter } from "./ignore-list";
import { forgiveness, spellForNewCli } from "./new-cli";
import { lacksParser } from "./parsers";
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
      // Only where it is needed, since Prettier then searches every `node_modules` in full.
      if ([...listing.kept].some((path) => /\/node_modules\//i.test(path)))
        flags.push("--with-node-modules");

      const writeList =
        listing.hidden.length > 0 ? await chooseListWriter(run, listing) : undefined;
      standHookDown(profile.name, run.host.flags, "child");
      return withChildren((start) =>
        withTemporaryFiles(async (make) => {
          const startWith = (args: string[]) => start([...commandOf(run.prettier), ...args]);
          const startUnlisted = (names: string[]) =>
            startWith(run.argumentsFor(names, [...flags, ...ownIgnoreFilesOff(run)]));
          if (!writeList) return startUnlisted(words);

          const { file, shadowed } = writeList(listing, make);
          const listed = [...flags, `--ignore-path=${file}`];
          const code = await startWith(run.argumentsFor(words, listed, takesOneIgnorePath(run)));
          const rest = await findShadowedFiles(run, targets, shadowed);
          return rest.length > 0 ? Math.max(code, await startUnlisted(rest)) : code;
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

/** The kept files that the list hid too, for a second run that names them. */
async function findShadowedFiles(
  run: Run,
  targets: readonly PrettierTarget[],
  shadowed: readonly string[],
): Promise<string[]> {
  if (shadowed.length === 0) return [];
  const invocation = run.ask((opened) => opened);
  const negations = targets.filter(({ kind }) => kind === "negation").map(({ typed }) => typed);
  const isWanted = createFilter(run, negations);
  const isShadowed = (path: string) =>
    shadowed.some((each) => (each.endsWith("/") ? path.startsWith(each) : path === each));

  const files = new Set<string>();
  for (const file of targets.flatMap((target) => target.files))
    if (isShadowed(platform.resolve(file)) && isWanted(file) && !(await lacksParser(run, file)))
      files.add(file);
  // With named files, the new command line misses the configs of their folders.
  if (!run.line.isNewCli) return [...files].map(asPathArgument);
  warnOfShadowed(invocation, [...files]);
  return [];
}
