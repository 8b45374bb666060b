import { excludes, nameOf, platform, type Entry, type Invocation } from "@monoignore/core";

/** As much of an ignored entry as a message needs. */
export type IgnoredEntry = Pick<Entry, "path" | "type" | "rule">;

/** Runs a glob with the formatter's own globber, entering only the folders that `mayEnter` accepts. */
export type FindMatches = (
  mayEnter: (folder: string) => boolean,
) => Iterable<string> | AsyncIterable<string> | Promise<readonly string[]>;

/**
 * For a glob with no kept match. If it matches a protected file, the run has nothing to do. If it
 * matches nothing at all, it was mistyped, and the formatter must get it to report the error.
 */
export async function findProtectedMatch(
  invocation: Invocation,
  glob: string,
  findMatches: FindMatches,
): Promise<IgnoredEntry | undefined> {
  const maySearch = createSearchFilter(invocation, glob);
  for await (const match of await findMatches(maySearch)) {
    const rule = invocation.verdict(match, false);
    const path = platform.relative(invocation.cwd, platform.resolve(invocation.cwd, match));
    if (excludes(rule)) return { path, type: "file", rule };
  }
  return undefined;
}

/** A folder such as `node_modules` holds a match for almost any glob, so it counts only if named. */
function createSearchFilter({ settings }: Invocation, glob: string) {
  const unnamed = [".git/", ...(settings.profile.builtIn ?? [])].filter(
    (folder) => !glob.includes(folder),
  );
  return (folder: string) => !unnamed.includes(`${nameOf(folder.replace(/\/$/, ""))}/`);
}
