import { mkdirSync, writeFileSync } from "node:fs";
import { MonoignoreError, platform, realPath } from "@monoignore/core";
import { withChildren } from "../child-processes";
import { commandOf, type NodePackage } from "../node-package";
import { withTemporaryFiles, type MakeTemporary } from "../temporary-files";
import type { Listing } from "../reachable-files";
import { isPlain } from "./spell";

/** A trial run of a formatter, on a few files in a temporary folder. */
export interface Trial {
  /** The ending of the files that the formatter takes. */
  readonly extension: string;
  /** Config files, by name. */
  readonly configs?: Readonly<Record<string, string>>;
  /** The relative path from the configs down to the working directory, as in the real run. */
  readonly folder?: string;
  /** The arguments of a run that writes, and is told to skip the listing's hidden entries. */
  readonly argumentsFor: (listing: Listing, cwd: string, make: MakeTemporary) => string[];
}

/** No formatter can parse this, so each names every file that it reads. */
const BROKEN = "a { ) '\n";

/** So many sample files make the list long enough to be shortened, so that form is tried too. */
const REPEATS = 101;

/**
 * Resolves to the first trial in which this very formatter skips what `flag` lists, and no more.
 * Matchers differ most on unusual characters, so the trials include the odd names among `hidden`.
 */
export async function confirmOrStop<T extends Trial>(
  formatter: NodePackage,
  flag: string,
  hidden: readonly string[],
  trials: readonly T[],
): Promise<T> {
  const oddNames = pickOddNames(hidden);
  for (const trial of trials) if (await passes(formatter, trial, oddNames)) return trial;

  const { name, version } = formatter;
  for (const trial of oddNames.length > 0 ? trials : []) {
    if (!(await passes(formatter, trial, []))) continue;
    throw new MonoignoreError(
      `${name} ${version} cannot be told to skip one of these protected names, so it was not run: ${oddNames.map((odd) => JSON.stringify(odd)).join(", ")}. Rename it, or leave its folder out of the targets`,
    );
  }
  throw new MonoignoreError(
    `in a trial, ${name} ${version} did not skip just the files that ${flag} listed, so it was not run. Update monoignore, or use another version of ${name}`,
  );
}

/** One name for each arrangement of characters that are not plain. */
function pickOddNames(paths: readonly string[]): string[] {
  const names = paths.flatMap((path) => (isPlain(path) ? [] : path.split("/")));
  const odd = names.filter((name) => name !== "" && !isPlain(name));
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
      const listing = writeSamples(cwd, trial.extension, oddNames);
      for (const [name, text] of Object.entries(trial.configs ?? {})) make(`project/${name}`, text);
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

function writeSamples(cwd: string, extension: string, oddNames: readonly string[]): Listing {
  const inCwd = (name: string) => `${cwd}/${name}`;
  const files = [
    ...["a", "b", "c.gen"].map((name) => `src/sample-hidden-${name}${extension}`),
    // Shortened, since the name may already be as long as the file system allows.
    ...oddNames.map((name) => `sample-hidden/${name.slice(0, 60)}${extension}`),
  ];
  const folders = ["gen/", ...oddNames.map((name) => `src/${name}/`)];
  const keptFile = `src/sample-kept${extension}`;
  const inFolders = folders.map((folder) => `${folder}sample-hidden${extension}`);
  for (const file of [...files, ...inFolders, keptFile].map(inCwd)) {
    mkdirSync(platform.dirname(file), { recursive: true });
    writeFileSync(file, BROKEN);
  }
  const absent = Array.from({ length: REPEATS }, (_, index) => `src/${index}.gen${extension}`);
  const hidden = [...files, ...folders, ...absent].map(inCwd);
  return { hidden, kept: new Set(["src/", keptFile].map(inCwd)), links: new Set() };
}
