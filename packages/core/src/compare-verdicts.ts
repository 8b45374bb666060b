import { listDirectory } from "./files";
import type { Invocation } from "./invocation";
import { excludes, locationOf, type Rule } from "./pattern/rule";
import { platform } from "./platform";
import type { Directory } from "./tree/directory";
import { judge } from "./tree/verdict";
import { typeOf } from "./tree/walk";
import type { RuleLocation } from "./types";

export interface Verdict {
  readonly ignored: boolean;
  readonly rule: RuleLocation | null;
}

export interface VerdictChange {
  /** The path is relative to the working directory. A folder's path ends in a slash. */
  readonly path: string;
  readonly before: Verdict;
  readonly after: Verdict;
  /** The files whose verdict changed: the file at `path`, or those inside the folder at `path`. */
  readonly files: readonly string[];
  /**
   * If this change is about a folder, this tells whether the folder also holds a file that both the
   * old and the new rules ignore.
   */
  readonly holdsIgnored: boolean;
}

interface Sides {
  readonly before: Directory;
  readonly after: Directory;
}

interface Walk {
  readonly cwd: string;
  readonly mayDiffer: (folder: string) => boolean;
}

interface Comparison {
  changes: VerdictChange[];
  holdsKept: boolean;
  holdsIgnored: boolean;
}

/**
 * Lists the files in `folder` that one invocation keeps and the other ignores. Both must have the
 * same working directory. If all files of a folder changed in the same way, the folder is reported
 * as one change. `mayDiffer` is given a folder's absolute path, and can return false to skip
 * walking it.
 */
export function compareVerdicts(
  before: Invocation,
  after: Invocation,
  folder = after.top.path,
  mayDiffer: Walk["mayDiffer"] = () => true,
) {
  const inside = (invocation: Invocation) => {
    const { lookup, relative } = invocation.locate(folder);
    return lookup.directoryAt(relative && `${relative}/`);
  };
  return compareFolder(
    { before: inside(before), after: inside(after) },
    { cwd: after.cwd, mayDiffer },
  ).changes;
}

function compareFolder(sides: Sides, walk: Walk, listing = listingOf(sides.after)): Comparison {
  const { before, after } = sides;
  const result: Comparison = { changes: [], holdsKept: false, holdsIgnored: false };
  const folder = after.tree.path + after.relative;
  const pathOf = (name: string) => platform.relative(walk.cwd, folder + name);

  for (const dirent of listing) {
    const { name } = dirent;
    const type = typeOf(dirent);
    if (!type || name === ".git") continue;
    const was = judge(before, name, type === "directory");
    const is = judge(after, name, type === "directory");

    if (excludes(was) && excludes(is)) {
      result.holdsIgnored = true;
    } else if (
      type === "directory" &&
      (excludes(was) || excludes(is) || walk.mayDiffer(folder + name))
    ) {
      const entries = listingOf(after, name);
      const enter = (parent: Directory, rule: Rule | undefined) =>
        excludes(rule)
          ? parent.tree.close(parent, name, rule)
          : parent.tree.open(parent, name, entries);
      const inner = compareFolder(
        { before: enter(before, was), after: enter(after, is) },
        walk,
        entries,
      );
      result.holdsKept ||= inner.holdsKept;
      result.holdsIgnored ||= inner.holdsIgnored;
      for (const change of inner.changes) result.changes.push(change);
    } else if (excludes(was) || excludes(is)) {
      const path = pathOf(name);
      result.changes.push({
        path,
        before: verdictOf(was),
        after: verdictOf(is),
        files: [path],
        holdsIgnored: false,
      });
    } else {
      result.holdsKept = true;
    }
  }
  if (!standsAsOne(result, sides)) return result;
  const files = result.changes.flatMap(({ files }) => files);
  const { holdsIgnored } = result;
  const whole = { ...result.changes[0]!, path: `${pathOf("") || "."}/`, files, holdsIgnored };
  return { ...result, changes: [whole] };
}

function standsAsOne({ changes, holdsKept, holdsIgnored }: Comparison, sides: Sides): boolean {
  const [first] = changes;
  if (!first || holdsKept) return false;
  const rulesOf = ({ before, after }: VerdictChange) => JSON.stringify([before, after]);
  if (changes.length > 1) return changes.every((change) => rulesOf(change) === rulesOf(first));
  // A folder with only one change is reported under that file's path, unless the rule excludes the
  // whole folder.
  const isExcludedAsWhole = sides.before.exclusion ?? sides.after.exclusion;
  return isExcludedAsWhole !== undefined && (first.after.ignored || !holdsIgnored);
}

function listingOf({ tree, relative }: Directory, name = "") {
  return listDirectory(tree.path + relative + name);
}

function verdictOf(rule: Rule | undefined): Verdict {
  return { ignored: excludes(rule), rule: rule ? locationOf(rule) : null };
}
