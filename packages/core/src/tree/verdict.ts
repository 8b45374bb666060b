import type { Dirent } from "node:fs";
import { toComparable } from "../git/repository";
import { isInIndex } from "../git/tracked-files";
import { BUILT_IN_SOURCE, excludes, parseRule, type Rule } from "../pattern/rule";
import { isLiteral } from "../pattern/segment";
import { matchStack } from "../pattern/stack";
import { holdsWorkspaceMember } from "../workspace";
import type { Directory } from "./directory";
import type { Listing } from "./ignore-files";
import { clearWayTo } from "./set-aside";
import { isNestedRepository, VCS_FOLDERS } from "./top";

const BUILT_IN = { source: BUILT_IN_SOURCE, stack: "built-in", caseMode: "exact" } as const;

const DOT_GIT_RULE = parseRule(".git", 0, BUILT_IN);

/**
 * A pseudo-rule that is reported as the reason when a path is ignored because it leads through a
 * symbolic link.
 */
export const BEYOND_LINK_RULE = parseRule("rule against following symbolic links", 0, BUILT_IN);

/** A pseudo-rule that is reported as the reason when a run from above skips another repository. */
export const NESTED_REPOSITORY_RULE = parseRule("rule against nested repositories", 0, BUILT_IN);

/**
 * A pseudo-rule for a file that no real rule ignores, but that `--since` or `--staged` did not
 * select.
 */
export const UNSELECTED_RULE = parseRule("rule against unselected files", 0, BUILT_IN);

/**
 * Decides whether one entry of a directory is ignored, and returns the deciding rule. The entry is
 * ignored if `excludes(rule)` is true. Walks, single queries, explanations and exports all use this
 * function, so they always agree. If the entry is a folder, its `listing` spares the system calls
 * that look for a repository in it.
 */
export function judge(
  directory: Directory,
  name: string,
  isDirectory: boolean,
  listing?: Listing,
): Rule | undefined {
  if (isDirectory && name === directory.towardRoot)
    return judgeByRules(onTheWayToRoot(directory), name, true);
  const rule = judgeByRules(directory, name, isDirectory, listing);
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
  listing?: Listing,
): Rule | undefined {
  if (directory.exclusion) return directory.exclusion;
  if (name === ".git" && !directory.tree.imitatesGit) return DOT_GIT_RULE;

  const key = toComparable(name, directory.repository);
  const tool = matchStack(directory.tool, key, isDirectory);
  if (excludes(tool)) return tool;

  const git = matchStack(directory.git, key, isDirectory);
  if (holdsAgainst(tool, git) && !git.isPersonal) return git;

  const builtIn = matchStack(directory.builtIn, key, isDirectory);
  if (holdsAgainst(tool, builtIn)) return builtIn;

  // This step may have to read git's index, so it comes after the cheap ones.
  const personal = directory.personalExclusion ?? (holdsAgainst(tool, git) ? git : undefined);
  if (personal && !isSparedAsTracked(directory, name)) return personal;

  if (isDirectory && isSkippedRepository(directory, name, listing)) return NESTED_REPOSITORY_RULE;
  return tool ?? (excludes(git) ? undefined : git);
}

/** Whether a rule of git, or a built-in one, excludes an entry in spite of the tool's `!` rule. */
function holdsAgainst(
  negation: Rule | undefined,
  rule: Rule | undefined,
): rule is Rule & { negated: false } {
  return excludes(rule) && !(negation && isSpecificEnough(negation, rule));
}

/**
 * CI and other people's machines lack a personal rule. So for a formatter, such a rule hides no
 * tracked file, and a check has the same result everywhere.
 */
function isSparedAsTracked({ tree, relative, repository }: Directory, name: string): boolean {
  const path = (tree.path + relative + name).slice(repository.workTree.length);
  return tree.options.settings.toolFiles.length > 0 && isInIndex(repository, path);
}

/** Returns the personal rule that hides the untracked files in a subfolder, if there is one. */
export function findPersonalExclusion(parent: Directory, key: string): Rule | undefined {
  if (parent.personalExclusion || !parent.git[0]?.file.isPersonal) return parent.personalExclusion;
  // The personal files come first in the stack, and are far quicker to match than all of it.
  const personal = parent.git.slice(0, parent.git[1]?.file.isPersonal ? 2 : 1);
  const rule = matchStack(personal, key, true) && matchStack(parent.git, key, true);
  return rule?.isPersonal && holdsAgainst(matchStack(parent.tool, key, true), rule)
    ? rule
    : undefined;
}

const isVcsFolder = ({ name }: Dirent) =>
  name[0] === "." && VCS_FOLDERS.includes(name.toLowerCase());

/**
 * Whether a folder is another repository that the run must leave alone. It is formatted if the run
 * was sent into it, or if it holds a member of the workspace around it.
 */
export function isSkippedRepository(
  { tree, relative, repository }: Directory,
  name: string,
  listing: Listing,
): boolean {
  if (!tree.skipsNested || (listing && !listing.some(isVcsFolder))) return false;
  const { root, top } = tree.options;
  return (
    !root.relative.startsWith(`${relative}${name}/`) &&
    isNestedRepository(`${tree.path}${relative}${name}/`, repository) &&
    !holdsWorkspaceMember(tree.path + relative + name, top.path)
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
