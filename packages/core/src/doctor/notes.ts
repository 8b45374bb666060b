import { MonoignoreError } from "../errors";
import { lstat } from "../files";
import { readIndex } from "../git/index-file";
import { Invocation } from "../invocation";
import { groupBy } from "../maps";
import { describeRule, excludes } from "../pattern/rule";
import { escapePattern } from "../pattern/segment";
import { platform } from "../platform";
import { isKeptFile } from "../targets";
import { walk } from "../tree/walk";
import { findingAt, type Finding } from "./finding";
import { ANY_FILE, findUnlockedRoots, openFromTop } from "./ignored-folders";
import { findRepeatedRules } from "./repeated-rules";

/**
 * Finds doctor's notes for one tool. A note describes something that works as designed, but that
 * often surprises people.
 */
export function findNotes(invocation: Invocation): Finding[] {
  const fromTop = openFromTop(invocation);
  return [noteTrackedFiles, noteNestedRepositories, noteSelfUnlocking, noteRepeatedRules].flatMap(
    (find) => find(fromTop),
  );
}

function noteRepeatedRules(fromTop: Invocation): Finding[] {
  return findRepeatedRules(fromTop).map(({ source, lines, isWholeFile }) => {
    const subject =
      lines.length > 1 ? `lines ${lines.join(", ")} repeat rules` : "this line repeats a rule";
    const problem = isWholeFile ? "every line repeats a rule" : subject;
    const surplus = isWholeFile ? "the file" : lines.length > 1 ? "them" : "it";
    const message = `${problem} from above. You can delete ${surplus} once the formatter always runs with monoignore`;
    return { code: "repeated-rules", source, line: lines[0]!, message };
  });
}

const MAX_NAMED = 3;

/**
 * Notes the files that git tracks but that the formatter skips only because of a `.gitignore` rule.
 * There is one note for each rule.
 */
function noteTrackedFiles(fromTop: Invocation): Finding[] {
  const { home } = fromTop;
  const withoutGit = new Invocation({ ...fromTop.options, gitignore: false }).home;
  const hidden = trackedFiles(fromTop).filter((path) => {
    const rule = home.verdict(path, false);
    if (!excludes(rule) || rule.stack !== "git") return false;
    return !excludes(withoutGit.verdict(path, false)) && lstat(home.tree.path + path)?.isFile();
  });

  return [...groupBy(hidden, (path) => home.verdict(path, false)!)].map(([rule, paths]) => {
    const more = paths.length > MAX_NAMED ? ` and ${paths.length - MAX_NAMED} more` : "";
    const problem = `git tracks ${paths.slice(0, MAX_NAMED).join(", ")}${more}, but \`${rule.pattern}\` hides ${paths.length > 1 ? "them" : "it"} from the formatters`;
    const lines = linesToKeep(fromTop, paths[0]!).map((line) => `\`${line}\``);
    const advice = `To format ${paths[0]}, put ${lines.join(", ")} in the .monoignore at the repository root. To keep skipping it, list it there`;
    return findingAt(rule, "tracked-but-ignored", `${problem}. ${advice}`);
  });
}

function trackedFiles({ home, warn }: Invocation): string[] {
  try {
    return [...new Set(readIndex(home.tree.top.repository).map(({ path }) => path))];
  } catch (error) {
    // An unreadable git index is only a warning here, because notes must not change doctor's exit
    // code.
    if (!(error instanceof MonoignoreError)) throw error;
    warn(error.message);
    return [];
  }
}

/**
 * Builds the ignore lines that re-include one file. Each ignored folder above the file is
 * re-included, and the folder's other contents are excluded again.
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

/**
 * Notes the submodules and other nested repositories whose files a run from the top would format.
 */
function noteNestedRepositories({ home: { tree } }: Invocation): Finding[] {
  const reached = new Set<string>();
  for (const entry of walk(tree.top, tree.path)) {
    const { repository } = entry.parent;
    if (repository !== tree.top.repository && isKeptFile(entry))
      reached.add(repository.workTree.slice(tree.path.length));
  }
  return [...reached].map((folder) => ({
    code: "nested-repository",
    source: `${folder}.git`,
    line: 1,
    message: `${folder} is a repository of its own, and a run from above would rewrite its files. To leave it alone, set \`nestedRepositories: skip\`, or list it in .monoignore`,
  }));
}

/**
 * Notes the excluded subprojects. Their files get formatted as soon as an editor or a commit hook
 * runs the formatter from inside the folder.
 */
function noteSelfUnlocking(fromTop: Invocation): Finding[] {
  // If the `subprojects` setting is a list, the user has already chosen these folders, so no note
  // is needed.
  if (Array.isArray(fromTop.settings.subprojects)) return [];
  return findUnlockedRoots(fromTop).map((cwd) => {
    const rule = fromTop.verdict(`${cwd}/${ANY_FILE}`, false)!;
    const { reason } = new Invocation({ ...fromTop.options, cwd, root: undefined }).home.tree
      .options.root;
    const folder = `${platform.relative(fromTop.top.path, cwd)}/`;
    const problem = `${describeRule(rule)} excludes ${folder}, but ${reason}, so a run that starts inside it formats it, as editors and lint-staged may`;
    const advice =
      "If that is not meant, list the real subprojects in the `subprojects` setting, or set it to `none`";
    return findingAt(rule, "unlocks-itself", `${problem}. ${advice}`);
  });
}
