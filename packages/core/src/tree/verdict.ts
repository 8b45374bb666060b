import { toComparable } from "../git/repository";
import { BUILT_IN_SOURCE, excludes, parseRule, type Rule } from "../pattern/rule";
import { isLiteral } from "../pattern/segment";
import { matchStack } from "../pattern/stack";
import type { Directory } from "./directory";
import { clearWayTo } from "./set-aside";
import { isNestedRepository } from "./top";

const BUILT_IN = { source: BUILT_IN_SOURCE, stack: "built-in", caseMode: "exact" } as const;

const DOT_GIT_RULE = parseRule(".git", 0, BUILT_IN);

/**
 * A pseudo-rule that is reported as the reason when a path is ignored because it leads through a
 * symbolic link.
 */
export const BEYOND_LINK_RULE = parseRule("rule against following symbolic links", 0, BUILT_IN);

/**
 * A pseudo-rule that is reported as the reason when the setting `nestedRepositories: skip` ignores
 * a folder.
 */
const NESTED_REPOSITORY_RULE = parseRule("rule nestedRepositories: skip", 0, BUILT_IN);

/**
 * A pseudo-rule for a file that no real rule ignores, but that `--since` or `--staged` did not
 * select.
 */
export const UNSELECTED_RULE = parseRule("rule against unselected files", 0, BUILT_IN);

/**
 * Decides whether one entry of a directory is ignored, and returns the deciding rule. The entry is
 * ignored if `excludes(rule)` is true. Walks, single queries, explanations and exports all use this
 * function, so they always agree.
 */
export function judge(directory: Directory, name: string, isDirectory: boolean): Rule | undefined {
  if (isDirectory && name === directory.towardRoot)
    return judgeByRules(onTheWayToRoot(directory), name, true);
  const rule = judgeByRules(directory, name, isDirectory);
  const { selection } = directory.tree;
  if (!selection || excludes(rule)) return rule;

  const path = directory.tree.path + directory.relative + name;
  const isSelected = isDirectory ? selection.mayHaveFileBelow(path) : selection.hasFile(path);
  return isSelected ? rule : UNSELECTED_RULE;
}

/** Returns a directory above the invocation root, without the rules that give way to the root. */
export function onTheWayToRoot(directory: Directory): Directory {
  const ahead = directory.tree.options.root.subprojects.filter(
    ({ relative }) => relative.length > directory.relative.length,
  );
  return clearWayTo(ahead, directory, directory.towardRoot!);
}

/**
 * Like `judge`, but goes by the ignore rules alone. It sets no rule aside on the way to the
 * current subproject, and does not apply `--since` or `--staged`.
 */
export function judgeByRules(
  directory: Directory,
  name: string,
  isDirectory: boolean,
): Rule | undefined {
  if (directory.exclusion) return directory.exclusion;
  if (name === ".git" && !directory.tree.imitatesGit) return DOT_GIT_RULE;

  const key = toComparable(name, directory.repository);
  const tool = matchStack(directory.tool, key, isDirectory);
  if (excludes(tool)) return tool;

  const git = matchStack(directory.git, key, isDirectory);
  if (excludes(git) && !(tool && isSpecificEnough(tool, git))) return git;

  const builtIn = matchStack(directory.builtIn, key, isDirectory);
  if (excludes(builtIn) && !(tool && isSpecificEnough(tool, builtIn))) return builtIn;

  return isDirectory && isSkippedRepository(directory, name)
    ? NESTED_REPOSITORY_RULE
    : (tool ?? git);
}

function isSkippedRepository({ tree, relative, repository }: Directory, name: string): boolean {
  if (!tree.skipsNested) return false;
  const folder = `${relative}${name}/`;
  // A nested repository is not skipped if the run started inside it, because the user then wants it
  // formatted.
  return (
    !tree.options.root.relative.startsWith(folder) &&
    isNestedRepository(tree.path + folder, repository)
  );
}

/**
 * Whether a tool's `!` rule is specific enough to override an exclusion by git or by a built-in
 * rule. Its last segment must have no wildcard, or it must repeat the excluding pattern.
 */
export function isSpecificEnough(negation: Rule, exclusion: Rule | undefined): boolean {
  const last = negation.segments.at(-1);
  if (last && isLiteral(last)) return true;
  return negation.pattern.slice(1) === exclusion?.pattern && /[^*/]/.test(exclusion.pattern);
}
