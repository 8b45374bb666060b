import { attempt } from "../errors";
import { lstat } from "../files";
import { readIndex } from "../git/index-file";
import { createGlobFilter } from "../globs";
import { Invocation } from "../invocation";
import { groupBy } from "../maps";
import { describeRule, excludes } from "../pattern/rule";
import { escapePattern } from "../pattern/segment";
import { platform } from "../platform";
import { findingAt, type Finding } from "./finding";
import { ANY_FILE, findUnlockedRoots, openFromTop } from "./ignored-folders";
import { findRepeatedRules } from "./repeated-rules";

/**
 * Finds doctor's notes for one tool. A note describes something that works as designed, but that
 * often surprises people.
 */
export function findNotes(invocation: Invocation): Finding[] {
  const fromTop = openFromTop(invocation);
  return [noteTrackedFiles, noteSelfUnlocking, noteRepeatedRules].flatMap((find) => find(fromTop));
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

/** The endings of the files that a formatter is likely to read. They only decide what is noted. */
const SOURCE_ENDING =
  /\.([cm]?[jt]sx?|json[c5]?|vue|svelte|astro|s?css|less|html?|mdx?|ya?ml|graphql|csx?|csproj|props|targets|a?xaml|xml)$/i;

/**
 * Notes the files that git tracks but that the formatter skips only because of a `.gitignore` rule.
 * There is one note for each rule.
 */
function noteTrackedFiles(fromTop: Invocation): Finding[] {
  const { home, settings } = fromTop;
  const { files } = settings.profile;
  const isSource = files
    ? createGlobFilter(files, { matchBase: true })
    : (path: string) => SOURCE_ENDING.test(path);
  const withoutGit = new Invocation({ ...fromTop.options, gitignore: false }).home;
  const hidden = trackedFiles(fromTop).filter((path) => {
    const rule = isSource(path) ? home.verdict(path, false) : undefined;
    if (!excludes(rule) || rule.stack !== "git") return false;
    return !excludes(withoutGit.verdict(path, false)) && lstat(home.tree.path + path)?.isFile();
  });

  return [...groupBy(hidden, (path) => home.verdict(path, false)!)].map(([rule, paths]) => {
    const more = paths.length > MAX_NAMED ? ` and ${paths.length - MAX_NAMED} more` : "";
    const problem = `git tracks ${paths.slice(0, MAX_NAMED).join(", ")}${more}, but \`${rule.pattern}\` hides ${paths.length > 1 ? "them" : "it"} from the formatters`;
    // No line is offered for a file in an ignored folder, since re-including the folder would let
    // other `!` rules expose its other files.
    const line = home.directoryAt(paths[0]!.replace(/[^/]+$/, "")).exclusion
      ? ""
      : `. To format it, put \`!/${escapePattern(paths[0]!)}\` there`;
    const advice = `To keep skipping ${paths[0]}, list it in the .monoignore at the repository root${line}`;
    return findingAt(rule, "tracked-but-ignored", `${problem}. ${advice}`);
  });
}

function trackedFiles({ home }: Invocation): string[] {
  // An unreadable git index is no error here, because notes must not change doctor's exit code.
  const entries = attempt("MonoignoreError", () => readIndex(home.tree.top.repository)) ?? [];
  return [...new Set(entries.map(({ path }) => path))];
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
    const folder = `${platform.relative(fromTop.top.path, cwd)}/`;
    const problem = `${describeRule(rule)} excludes ${folder}, but it is a subproject, so a run that starts inside it formats it, as editors and lint-staged may`;
    const advice =
      "If that is not meant, list the real subprojects in the `subprojects` setting, or set it to `none`";
    return findingAt(rule, "unlocks-itself", `${problem}. ${advice}`);
  });
}
