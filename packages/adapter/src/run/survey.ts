import {
  blanketRules,
  describeRule,
  entriesOf,
  excludes,
  globEntries,
  hasRawBytes,
  isDirectory,
  isKeptFile,
  platform,
  readTarget,
  realPath,
  type Entry,
  type Invocation,
  type Rule,
  type Target,
} from "@monoignore/core";
import { asPathArgument } from "./runner";

export interface SurveyedTarget {
  readonly target: Target;
  /** The argument to give the formatter for this target. */
  readonly argument: string;
  /** The kept files that a formatter can be given. */
  readonly files: readonly string[];
  /** One of the ignored entries that the target covers. */
  readonly ignored: Entry | undefined;
  /** Whether the target exists but leaves the formatter nothing to do. */
  readonly isSpent: boolean;
}

/** Walks an argument in full, so that an unreadable ignore file stops the run before it writes. */
export function surveyTarget(invocation: Invocation, typed: string): SurveyedTarget {
  const target = readTarget(invocation, typed);
  const ignoreFiles = [".gitignore", ...invocation.settings.toolFiles];
  const files: string[] = [];
  let ignored: Entry | undefined;
  let hasWork = false;
  if (target.kind === "path") warnOfLinkedFolder(invocation, target.entry);

  for (const entry of entriesOf(invocation, target)) {
    if (isFormattable(invocation, entry)) {
      files.push(entry.path);
      hasWork ||= !ignoreFiles.includes(entry.name);
    } else if (target.kind !== "glob" || entry.type !== "directory") {
      ignored = moreTelling(ignored, entry);
    }
  }
  if (target.kind === "glob" && !hasWork) ignored ??= findIgnoredMatch(invocation, typed);

  const isUnusable =
    target.kind === "path"
      ? target.entry.type !== "directory" && files.length === 0
      : target.kind === "special";
  const isSpent = isUnusable || (!hasWork && ignored !== undefined);
  return { target, argument: spellTarget(invocation, target), files, ignored, isSpent };
}

/** Whoever names such a link expects a whole folder to be checked. */
export function warnOfLinkedFolder(invocation: Invocation, { path, type, rule }: Entry): void {
  if (type !== "link" || excludes(rule)) return;
  const target = realPath(platform.resolve(invocation.cwd, path));
  if (isDirectory(target) && !excludes(invocation.verdict(target, true)))
    invocation.warn(`skipped ${path}: it is a symbolic link to a folder`);
}

/** A kept regular file whose name another program can be told. */
export function isFormattable(invocation: Invocation, entry: Entry): boolean {
  if (entry.type !== "file" || !isKeptFile(entry)) return false;
  if (!hasRawBytes(entry.path)) return true;
  invocation.warn(`skipped ${entry.path}: its name is not UTF-8`);
  return false;
}

/** Of the ignored entries, one that a user's rule excludes says more than `node_modules` does. */
export function moreTelling(current: Entry | undefined, entry: Entry): Entry | undefined {
  if (!excludes(entry.rule)) return current;
  return !current || (current.rule?.stack === "built-in" && entry.rule.stack !== "built-in")
    ? entry
    : current;
}

/** Tells a glob that matches only inside ignored folders from a mistyped one, which is an error. */
function findIgnoredMatch(invocation: Invocation, glob: string): Entry | undefined {
  const mayEnter = (rule: Rule | undefined) =>
    rule?.stack !== "built-in" || glob.includes(rule.pattern);
  for (const entry of globEntries(invocation, glob, mayEnter)) {
    if (entry.type !== "directory" && excludes(entry.rule)) return entry;
  }
  return undefined;
}

/** The argument as typed, unless it reaches its target through a link outside the top. */
export function spellTarget({ cwd }: Invocation, target: Target): string {
  if (target.kind !== "path") return target.argument;
  const isDirect =
    platform.resolve(cwd, target.argument) === platform.resolve(cwd, target.entry.path);
  return asPathArgument(isDirect ? target.argument : target.entry.path);
}

/** The one line that a run prints when all of its targets are ignored. */
export function describeNothingToDo({ path, type, parent, rule }: Entry): string {
  const reason = `nothing to do: ${path === "." ? "this folder" : path} is ignored by ${describeRule(rule!)}`;
  const isBlanket = [...parent.git, ...parent.tool].some(
    (layer) => layer.file.base !== parent.relative && blanketRules(layer).includes(rule!),
  );
  if (rule!.line === 0 || !(isBlanket || parent.exclusion || type === "directory")) return reason;

  const { toolFiles, subprojects } = parent.tree.options.settings;
  const folder =
    type === "directory" && (!isBlanket || path === ".") ? path : platform.dirname(path);
  if (toolFiles.length === 0 || subprojects === "none")
    return `${reason}. To format it anyway, pass --root ${folder}`;
  const where = folder === "." ? "here" : `in ${folder} and run from there`;
  return `${reason}. To format it anyway, make it a subproject: put an empty ${toolFiles.at(-1)} ${where}`;
}

/** The same line for a path that stands for standard input. Undefined if the path is kept. */
export function describeIgnoredInput(invocation: Invocation, path: string): string | undefined {
  const rule = invocation.verdict(path, false);
  return excludes(rule) ? `nothing to do: ${path} is ignored by ${describeRule(rule)}` : undefined;
}
