// If a formatter disregarded its ignore flag, it would rewrite ignored files. So before a runner
// relies on the flag, it tries it on a few sample files in a temporary folder.

import { mkdirSync, writeFileSync } from "node:fs";
import { MonoignoreError, platform, realPath } from "@monoignore/core";
import { withChildren } from "./child-processes";
import { needsNoEscaping } from "./ignore-patterns";
import { commandOf, type NodePackage } from "./node-package";
import type { Listing } from "./reachable-files";
import { withTemporaryFiles, type MakeTemporary } from "./temporary-files";

/** Describes one trial run of a formatter on sample files. */
export interface Trial {
  /**
   * These config files are written to the temporary project in which the formatter is tried. Each
   * key is a file's name, and its value is the file's text.
   */
  readonly configs: Readonly<Record<string, string>>;
  /**
   * The formatter's trial run starts in this subfolder of the temporary project. That gives it the
   * same path from its config to its working directory as the real run has.
   */
  readonly folder?: string;
  /**
   * Returns the formatter's arguments for the trial run. They must make it write files, and tell it
   * to skip the paths in `listing.hidden`.
   */
  readonly argumentsFor: (listing: Listing, cwd: string, make: MakeTemporary) => string[];
}

/**
 * The samples hold this text. No formatter can parse it, so the output names every sample that was
 * read.
 */
const BROKEN = "a { ) '\n";

/**
 * Resolves to the first trial in which the formatter skips what `flag` lists, and no more. Matchers
 * differ most on unusual characters, so the trials include the unusual names among `hidden`.
 * Resolves to undefined if only such a name, or that of the working directory, makes them fail.
 * Throws if they fail without any.
 */
export async function findPassingTrial<T extends Trial>(
  formatter: NodePackage,
  flag: string,
  hidden: readonly string[],
  trials: readonly T[],
): Promise<T | undefined> {
  const oddNames = pickOddNames(hidden);
  for (const trial of trials) if (await passes(formatter, trial, oddNames)) return trial;

  for (const trial of trials) {
    const folder = trial.folder?.replace(/[^/]+/g, (name) =>
      needsNoEscaping(name) ? name : "plain",
    );
    const hasOddName = oddNames.length > 0 || folder !== trial.folder;
    if (hasOddName && (await passes(formatter, { ...trial, folder }, []))) return undefined;
  }
  const { name, version } = formatter;
  throw new MonoignoreError(
    `in a trial, ${name} ${version} did not skip just the files that ${flag} listed, so it was not run. Update monoignore, or use another version of ${name}`,
  );
}

/** Picks one name for each arrangement of special characters, so that the trial stays small. */
function pickOddNames(paths: readonly string[]): string[] {
  const names = paths.flatMap((path) => (needsNoEscaping(path) ? [] : path.split("/")));
  const odd = names.filter((name) => name !== "" && !needsNoEscaping(name));
  return [...new Map(odd.map((name) => [name.replace(/[\p{L}\p{N}_.-]+/gu, "a"), name])).values()];
}

async function passes(
  formatter: NodePackage,
  trial: Trial,
  oddNames: readonly string[],
): Promise<boolean> {
  let output = "";
  const interrupted = await withChildren((run) =>
    withTemporaryFiles(async (make) => {
      const project = realPath(make("project"));
      const cwd = platform.resolve(project, trial.folder ?? ".");
      const listing = writeSamples(cwd, oddNames);
      for (const [name, text] of Object.entries(trial.configs)) make(`project/${name}`, text);
      await run([...commandOf(formatter), ...trial.argumentsFor(listing, cwd, make)], {
        cwd,
        stdio: ["ignore", "pipe", "pipe"],
        onStart({ stdout, stderr }) {
          for (const stream of [stdout, stderr]) stream!.on("data", (text) => (output += text));
        },
      });
      return 0;
    }),
  );
  if (interrupted) throw new MonoignoreError(`interrupted before ${formatter.name} was run`);
  return output.includes("sample-kept") && !output.includes("sample-hidden");
}

function writeSamples(cwd: string, oddNames: readonly string[]): Listing {
  const inCwd = (name: string) => `${cwd}/${name}`;
  const files = [
    ...["a", "b"].map((name) => `src/sample-hidden-${name}.js`),
    // The name is cut before it gets an extension, since it may already be as long as the file
    // system allows.
    ...oddNames.map((name) => `sample-hidden/${name.slice(0, 60)}.js`),
  ];
  const folders = ["gen/", ...oddNames.map((name) => `src/${name}/`)];
  const keptFile = "src/sample-kept.js";
  const inFolders = folders.map((folder) => `${folder}sample-hidden.js`);
  for (const file of [...files, ...inFolders, keptFile].map(inCwd)) {
    mkdirSync(platform.dirname(file), { recursive: true });
    writeFileSync(file, BROKEN);
  }
  const hidden = [...files, ...folders].map(inCwd);
  return {
    hidden,
    kept: new Set(["src/", keptFile].map(inCwd)),
    links: new Set(),
    behindLinks: [],
  };
}
