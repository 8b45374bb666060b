import { readFileSync, writeFileSync } from "node:fs";
import { withTemporaryFiles } from "@monoignore/adapter";
import { encodeName, isFile, type GitPlace } from "@monoignore/core";
import { isAsRecorded, toUnixLineEnds } from "../git/blobs";
import { LINK_MODE, SUBMODULE_MODE, type RecordedFile } from "../git/listings";
import { gitFailure, runGitOrFail } from "../git/run";

const read = (path: string) => (isFile(path) ? readFileSync(encodeName(path)) : undefined);

/** A submodule has none, nor has a file in conflict. */
export const hasStagedText = ({ id, mode }: RecordedFile) =>
  id !== undefined && mode !== SUBMODULE_MODE;

/** Writes the staged text of some files below `folder`, as a checkout would. The index is only read. */
export function checkOut(place: GitPlace, files: readonly RecordedFile[], folder: string): void {
  const nameOf = ({ path }: RecordedFile) => path.slice(place.workTree.length);
  const names = encodeName(files.map((file) => `${nameOf(file)}\0`).join(""));
  const flags = ["-z", "--stdin", "--force", `--prefix=${folder}/`];
  const run = (...more: string[]) =>
    runGitOrFail(place, ["checkout-index", ...more, ...flags], names, { filters: true });
  const { status, stderr } = run();
  // Newer gits need this flag for what a sparse checkout leaves out, and older ones refuse it.
  if (status !== 0 && run("--ignore-skip-worktree-bits").status !== 0)
    throw gitFailure("checkout-index", stderr);

  // Under core.autocrlf, a file that the formatter gave Unix line ends keeps them until the next
  // checkout. Its staged text has them too, and should not fail for that.
  for (const file of files.filter(({ mode }) => mode !== LINK_MODE)) {
    const copy = { ...file, path: `${folder}/${nameOf(file)}` };
    const isConverted = !isAsRecorded(copy) && isAsRecorded(copy, toUnixLineEnds);
    if (isConverted && read(file.path)?.includes("\r\n") === false)
      writeFileSync(encodeName(copy.path), toUnixLineEnds(read(copy.path)!));
  }
}

/** The staged files whose working copy is gone, or holds another text. */
export async function findPartlyStaged(place: GitPlace, staged: readonly RecordedFile[]) {
  const doubtful = staged.filter((file) => hasStagedText(file) && !isAsRecorded(file));
  if (doubtful.length === 0) return [];
  return withTemporaryFiles((make) => {
    const folder = make("staged");
    checkOut(place, doubtful, folder);
    const isSame = ({ path, mode }: RecordedFile) =>
      mode !== LINK_MODE &&
      read(path)?.equals(read(`${folder}/${path.slice(place.workTree.length)}`)!);
    return Promise.resolve(doubtful.filter((file) => !isSame(file)));
  });
}
