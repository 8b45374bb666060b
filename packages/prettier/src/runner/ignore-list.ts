import { randomUUID } from "node:crypto";
import {
  confirmOrStop,
  composePatterns,
  type Listing,
  type MakeTemporary,
  type Trial,
} from "@monoignore/adapter";
import { ancestors, platform, realPath, withSlash } from "@monoignore/core";
import type { Run } from "./run";

/** Writes the ignore file for a listing, and gives its path. */
export type WriteList = (listing: Listing, make: MakeTemporary) => string;

function writeIn(folder: string, listing: Listing, make: MakeTemporary): string {
  const { patterns } = composePatterns(listing, folder, "gitignore");
  const name = `.monoignore-${randomUUID()}`;
  // The first line hides this temporary file from Prettier, and those of other runs too.
  const text = [".monoignore-????????-*", ...patterns, ""].join("\n");
  return make(withSlash(folder) + name, text);
}

const writeAside: WriteList = (listing, make) => writeIn(realPath(make("list")), listing, make);

/** For the versions that apply an ignore file only below its own folder. */
const writeAbove: WriteList = (listing, make) => {
  const holdsAll = (folder: string) =>
    listing.hidden.every((path) => platform.within(folder, path));
  const folders = ancestors(platform.dirname(listing.hidden[0]!));
  return writeIn(folders.find(holdsAll) ?? folders.at(-1)!, listing, make);
};

/** Finds by trial where this Prettier needs the file, or stops the run. */
export async function chooseListWriter(
  { prettier, line }: Run,
  { hidden }: Listing,
): Promise<WriteList> {
  const trials = [writeAside, writeAbove].map((write): Trial & { write: WriteList } => ({
    write,
    extension: ".js",
    configs: { ".prettierrc": "{}" },
    argumentsFor: (listing, _cwd, make) => [
      ...line.choice,
      ".",
      "--write",
      "--with-node-modules",
      `--ignore-path=${write(listing, make)}`,
    ],
  }));
  return (await confirmOrStop(prettier, "--ignore-path", hidden, trials)).write;
}
