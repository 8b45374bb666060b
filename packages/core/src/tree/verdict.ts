import { toComparable } from "../git/repository";
import { BUILT_IN_SOURCE, excludes, parseRule, type Rule } from "../pattern/rule";
import { isLiteral } from "../pattern/segment";
import { matchStack } from "../pattern/stack";
import type { Directory } from "./directory";
import { isNestedRepository } from "./repositories";

const BUILT_IN = { source: BUILT_IN_SOURCE, stack: "built-in", caseMode: "exact" } as const;

const DOT_GIT_RULE = parseRule(".git", 0, BUILT_IN);

/** Stands for "a walk never gets here", where a path leads through a link. */
export const BEYOND_LINK_RULE = parseRule("rule against following symbolic links", 0, BUILT_IN);

/** Stands for the setting `nestedRepositories: skip`. */
const NESTED_REPOSITORY_RULE = parseRule("rule nestedRepositories: skip", 0, BUILT_IN);

/** Stands for "kept by the rules, but outside the selection". */
export const UNSELECTED_RULE = parseRule("rule against unselected files", 0, BUILT_IN);

/**
 * The verdict on one entry, as the rule that decided it: the entry is ignored if that rule
 * `excludes`. Walks, single queries, explanations and exports all rest on this function.
 */
export function judge(directory: Directory, name: string, isDirectory: boolean): Rule | undefined {
  if (isDirectory && name === directory.towardRoot && name !== ".git") return undefined;
  const rule = judgeByRules(directory, name, isDirectory);
  const { selection } = directory.tree;
  if (!selection || excludes(rule)) return rule;

  const path = directory.tree.path + directory.relative + name;
  const isSelected = isDirectory ? selection.mayHoldFile(path) : selection.hasFile(path);
  return isSelected ? rule : UNSELECTED_RULE;
}

/**
 * The verdict by the rules alone. Unlike `judge`, it makes no exception for the folders that lead
 * to the invocation root, and knows no selection.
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
  if (excludes(git) && !(tool && namesTarget(tool, git))) return git;

  const builtIn = matchStack(directory.builtIn, key, isDirectory);
  if (excludes(builtIn) && !(tool && namesTarget(tool, builtIn))) return builtIn;

  return isDirectory && isSkippedRepository(directory, name)
    ? NESTED_REPOSITORY_RULE
    : (tool ?? git);
}

function isSkippedRepository({ tree, relative, repository }: Directory, name: string): boolean {
  if (!tree.skipsNested) return false;
  const folder = `${relative}${name}/`;
  // Whoever runs inside a nested repository means to format it.
  return (
    !tree.options.root.relative.startsWith(folder) &&
    isNestedRepository(tree.path + folder, repository)
  );
}

/** Whether a tool's `!` is specific enough to undo an exclusion by git or by a built-in. */
export function namesTarget(negation: Rule, exclusion: Rule | undefined): boolean {
  const last = negation.segments.at(-1);
  if (last && isLiteral(last)) return true;
  return negation.pattern.slice(1) === exclusion?.pattern && /[^*/]/.test(exclusion.pattern);
}
