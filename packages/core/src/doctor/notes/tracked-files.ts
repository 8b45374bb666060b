import { MonoignoreError } from "../../errors";
import { lstat } from "../../files";
import { readIndex } from "../../git/index-file";
import { Invocation } from "../../invocation";
import { excludes, type Rule } from "../../pattern/rule";
import { escapePattern } from "../../pattern/segment";
import { findingAt, type Finding } from "../finding";

const MAX_NAMED = 3;

/** Files that git tracks, and that only a git rule keeps from the formatter. One note a rule. */
export function noteTrackedFiles(fromTop: Invocation): Finding[] {
  const { home } = fromTop;
  const withoutGit = new Invocation({ ...fromTop.options, gitignore: false }).home;
  const hidden = new Map<Rule, string[]>();
  for (const path of trackedFiles(fromTop)) {
    const rule = home.verdict(path, false);
    if (!excludes(rule) || rule.stack !== "git" || excludes(withoutGit.verdict(path, false)))
      continue;
    if (!lstat(home.tree.path + path)?.isFile()) continue;
    if (!hidden.has(rule)) hidden.set(rule, []);
    hidden.get(rule)!.push(path);
  }

  return [...hidden].map(([rule, paths]) => {
    const more = paths.length > MAX_NAMED ? ` and ${paths.length - MAX_NAMED} more` : "";
    const problem = `git tracks ${paths.slice(0, MAX_NAMED).join(", ")}${more}, but \`${rule.pattern}\` hides ${paths.length > 1 ? "them" : "it"} from the formatters`;
    const lines = linesToKeep(fromTop, paths[0]!).map((line) => `\`${line}\``);
    const advice = `To format ${paths[0]}, put ${lines.join(", ")} in the top's .monoignore; to leave it, list it there`;
    return findingAt(rule, "tracked-but-ignored", `${problem}. ${advice}`);
  });
}

function trackedFiles({ home, warn }: Invocation): string[] {
  try {
    return [...new Set(readIndex(home.tree.top.repository).map(({ path }) => path))];
  } catch (error) {
    // A note must not change doctor's exit code.
    if (!(error instanceof MonoignoreError)) throw error;
    warn(error.message);
    return [];
  }
}

/**
 * The lines that bring one file back: each ignored folder above it is re-included, with its other
 * contents excluded again.
 */
function linesToKeep({ home }: Invocation, path: string): string[] {
  const ignoredFolders = [...path.matchAll(/\//g)]
    .map(({ index }) => path.slice(0, index))
    .filter((folder) => excludes(home.verdict(folder, true)))
    .map((folder) => `/${escapePattern(folder)}/`);
  return [
    ...ignoredFolders.flatMap((folder) => [`!${folder}`, `${folder}*`]),
    `!/${escapePattern(path)}`,
  ];
}
