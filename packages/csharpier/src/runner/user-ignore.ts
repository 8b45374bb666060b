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

/** `anchor` is the folder that was named, or the one that holds the named file. */
export type IsListed = (anchor: string, entry: Pick<Entry, "path" | "type">) => boolean;

/**
 * The user's own `--ignore-path`. CSharpier anchors it at each argument, so it cannot be passed on
 * with arguments of ours. Its author may have meant the file's own folder, which protects too.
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
    if (fromAnchor && asCsharpier(fromAnchor, type === "directory")) return true;
    const rule = fromFile ? asGit(fromFile, type === "directory") : undefined;
    if (excludes(rule))
      warn(`skipped what ${typed}:${rule.line} (${rule.pattern}) lists; CSharpier alone would not`);
    return excludes(rule);
  };
}
