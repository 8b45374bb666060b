import {
  createPathMatcher,
  excludes,
  MonoignoreError,
  platform,
  readText,
  type Entry,
  type Invocation,
} from "@monoignore/core";
import { createMatcher } from "../stock-ignore";

/**
 * Tells whether the user's `--ignore-path` file excludes an entry. `anchor` is the folder that the
 * user named, or the parent of the file that the user named.
 */
export type IsListed = (anchor: string, entry: Pick<Entry, "path" | "type">) => boolean;

/**
 * Reads the file that the user gave as `--ignore-path`. CSharpier matches its patterns relative to
 * each path argument, and the runner changes those arguments, so the runner must apply the file
 * itself. Patterns that match relative to the file's own folder are honoured too, since the author
 * may have meant that.
 */
export function readUserIgnoreFile({ cwd, warn }: Invocation, typed: string | undefined): IsListed {
  if (typed === undefined || typed === "/dev/null") return () => false;
  const file = platform.resolve(cwd, typed);
  const lines = readText(file)?.text.split("\n");
  if (!lines) throw new MonoignoreError(`there is no ignore file at ${typed}`);
  const asCsharpier = createMatcher(lines);
  const asGit = createPathMatcher(lines.map((line) => line.trim()).join("\n"), "exact");

  return (anchor, { path, type }) => {
    const below = (base: string) =>
      platform.within(platform.resolve(cwd, base), platform.resolve(cwd, path));
    const [fromAnchor, fromFile] = [below(anchor), below(platform.dirname(file))];
    if (fromAnchor && excludes(asCsharpier(fromAnchor, type === "directory"))) return true;
    const rule = fromFile ? asGit(fromFile, type === "directory") : undefined;
    if (excludes(rule))
      warn(`skipped what ${typed}:${rule.line} (${rule.pattern}) lists; CSharpier alone would not`);
    return excludes(rule);
  };
}
