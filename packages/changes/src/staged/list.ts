import { readText, type GitPlace } from "@monoignore/core";
import { readRawDiff, type RecordedFile } from "../git/listings";
import { readGitOutput } from "../git/run";

/**
 * What the index records for the files that the next commit adds or edits. In a merge, a file that
 * is just as another side has it is that side's work, and is left out.
 */
export async function listStaged(place: GitPlace): Promise<RecordedFile[]> {
  // `-R` makes the index the earlier side, so a file that the commit deletes counts as added.
  const flags = ["-z", "--cached", "--raw", "--no-abbrev", "--no-renames", "-R", "--diff-filter=a"];
  const compare = async (commit: string[]) =>
    readRawDiff(place, await readGitOutput(place, ["diff", ...flags, ...commit, "--"]));
  const [staged, ...others] = await Promise.all([
    compare([]),
    ...findMergedCommits(place).map((id) => compare([id])),
  ]);
  const differing = others.map((files) => new Set(files.map(({ path }) => path)));
  return staged
    .filter(({ path }) => differing.every((paths) => paths.has(path)))
    .map((file) => (file.isUnmerged ? { ...file, id: undefined } : file));
}

/**
 * Git runs the hook `pre-merge-commit` before it writes MERGE_HEAD. There, environment variables
 * name the merged commits.
 */
function findMergedCommits({ directories }: GitPlace): string[] {
  const recorded = readText(`${directories!.own}/MERGE_HEAD`)?.text.match(/^[0-9a-f]{40,}/gm);
  if (recorded) return recorded;
  if (!process.env.GIT_INDEX_FILE) return [];
  return Object.keys(process.env).flatMap(
    (name) => /^GITHEAD_([0-9a-f]{40,})$/.exec(name)?.[1] ?? [],
  );
}
