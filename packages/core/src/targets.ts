import { MonoignoreError } from "./errors";
import { lstat } from "./files";
import { compileGlob, matcherBelow, splitGlob } from "./globs";
import type { Invocation } from "./invocation";
import { excludes, type Rule } from "./pattern/rule";
import { baseName, platform } from "./platform";
import { BEYOND_LINK_RULE } from "./tree/verdict";
import { typeOf, walk, type Entry } from "./tree/walk";

/**
 * What a command-line argument turned out to be: an existing path, a glob, a `!glob`, a missing
 * path, or a special file such as a pipe. A name that exists is never read as a glob.
 */
export type Target =
  | { readonly kind: "path"; readonly argument: string; readonly entry: Entry }
  | { readonly kind: "glob" | "negation" | "missing" | "special"; readonly argument: string };

export function readTarget(invocation: Invocation, argument: string): Target {
  const { lookup, relative, absolute } = invocation.locate(argument);
  const stats = argument === "" ? undefined : lstat(absolute);
  if (!stats) {
    if (argument.startsWith("!") && !argument.startsWith("!("))
      return { kind: "negation", argument };
    return { kind: /[*?[{(]/.test(argument) ? "glob" : "missing", argument };
  }
  const type = typeOf(stats);
  if (!type) return { kind: "special", argument };

  const split = relative.lastIndexOf("/") + 1;
  const rule = lookup.verdict(relative, type === "directory");
  const entry: Entry = {
    path: platform.relative(invocation.cwd, absolute) || ".",
    name: relative.slice(split),
    type,
    parent: lookup.directoryAt(relative.slice(0, split)),
    rule,
    inside: type === "directory" ? lookup.directoryAt(relative && `${relative}/`) : undefined,
  };
  return { kind: "path", argument, entry };
}

function warnIfBeyondLink({ warn }: Invocation, target: Target): void {
  if (target.kind === "path" && target.entry.rule === BEYOND_LINK_RULE)
    warn(`skipped ${target.argument}: it is beyond a symbolic link`);
}

/**
 * Lists the files and folders that a path or glob argument covers. An ignored folder is listed as
 * one entry, without its contents.
 */
export function entriesOf(invocation: Invocation, target: Target): Iterable<Entry> {
  if (target.kind === "glob")
    return globEntries(invocation, target.argument, (_, rule) => !excludes(rule));
  if (target.kind !== "path") return [];
  const { entry } = target;
  return entry.inside && !excludes(entry.rule) ? walk(entry.inside, invocation.cwd) : [entry];
}

/**
 * Yields the files that match a glob. It also yields each folder that might hold matches but that
 * `mayEnter` kept it from entering.
 */
export function* globEntries(
  invocation: Invocation,
  glob: string,
  mayEnter: (path: string, rule: Rule | undefined) => boolean,
): Generator<Entry> {
  for (const { base, rest } of splitGlob(invocation.cwd, glob)) {
    const start = readTarget(invocation, base);
    if (start.kind !== "path") continue;
    const { entry: first } = start;
    warnIfBeyondLink(invocation, start);
    if (rest === "" || !first.inside || !mayEnter(first.path, first.rule)) {
      if (rest === "" ? !first.inside : first.inside) yield first;
      continue;
    }

    const { matches, mayHoldMatch } = matcherBelow(invocation.cwd, first.path, rest);
    const shouldEnter = (path: string, rule: Rule | undefined) =>
      mayEnter(path, rule) && mayHoldMatch(path);
    for (const entry of walk(first.inside, invocation.cwd, { shouldEnter })) {
      if (entry.type === "directory" ? !entry.inside && mayHoldMatch(entry.path) : matches(entry))
        yield entry;
    }
  }
}

/**
 * Returns a filter that rejects a path if a `!glob` argument matches the path or a folder above it.
 */
export function createNegationFilter(
  cwd: string,
  targets: readonly Target[],
): (path: string) => boolean {
  const negations = targets
    .filter(({ kind }) => kind === "negation")
    .map(({ argument }) => platform.relative(cwd, platform.resolve(cwd, argument.slice(1))))
    .flatMap((glob) => [compileGlob(glob), compileGlob(`${glob}/**`)]);
  return (path) => !negations.some((glob) => glob.match(path));
}

/**
 * Returns a filter that tells whether an absolute path lies within the given paths and globs,
 * whether or not it is ignored. If `args` has no path or glob, the working directory is used.
 */
export function createTargetFilter(
  invocation: Invocation,
  args: readonly string[],
): (path: string) => boolean {
  const { cwd } = invocation;
  const targets = args.map((argument) => readTarget(invocation, argument));
  if (targets.every(({ kind }) => kind === "negation")) targets.push(readTarget(invocation, "."));
  const isWanted = createNegationFilter(cwd, targets);
  const patterns = targets.flatMap(({ kind, argument }) => {
    if (kind === "glob") return [...splitGlob(cwd, argument)];
    return kind === "path" ? { base: argument, rest: "**" } : [];
  });
  return (path) =>
    isWanted(platform.relative(cwd, path)) &&
    patterns.some(({ base, rest }) => {
      const below = platform.within(invocation.locate(base).absolute, path);
      return below !== undefined && compileGlob(rest).match(below);
    });
}

/**
 * Lists the files and folders that command-line paths, globs and `!globs` select. Each is listed
 * once, in the order of the arguments.
 */
export function selectEntries(invocation: Invocation, args: readonly string[]): Iterable<Entry> {
  const targets = args.map((argument) => readTarget(invocation, argument));
  const missing = targets.find(({ kind }) => kind === "missing");
  if (missing) throw new MonoignoreError(`no such file or folder: ${missing.argument}`);
  for (const target of targets) warnIfBeyondLink(invocation, target);
  if (targets.every(({ kind }) => kind === "negation")) targets.push(readTarget(invocation, "."));

  const isPlainWalk = targets.length === 1 && targets[0]!.kind === "path";
  return isPlainWalk ? entriesOf(invocation, targets[0]!) : mergeEntries(invocation, targets);
}

function* mergeEntries(invocation: Invocation, targets: readonly Target[]): Generator<Entry> {
  const isWanted = createNegationFilter(invocation.cwd, targets);
  // Keeping a set of all paths adds a quarter to the time of a walk, so it is kept only if the
  // arguments could yield a path twice.
  const [first, ...others] = targets.filter(({ kind }) => kind !== "negation");
  const mayRepeat = others.length > 0 || [...splitGlob(invocation.cwd, first!.argument)].length > 1;
  const seen = mayRepeat ? new Set<string>() : undefined;
  for (const target of targets) {
    let hasMatch = false;
    for (const entry of entriesOf(invocation, target)) {
      hasMatch ||= entry.type !== "directory";
      if (!seen?.has(entry.path) && isWanted(entry.path)) yield entry;
      seen?.add(entry.path);
    }
    if (target.kind === "glob" && !hasMatch && !invocation.options.selection)
      invocation.warn(`${target.argument} matches no file, or only ignored ones`);
  }
}

/** Whether an entry is a file or a symbolic link that is not ignored. */
export function isKeptFile(entry: Entry): boolean {
  return entry.type !== "directory" && !excludes(entry.rule);
}

/** Whether a file, given by its path or its name, is git's ignore file or one of the tool's. */
export function isIgnoreFile({ settings }: Invocation, path: string): boolean {
  const name = baseName(path);
  return name === ".gitignore" || settings.toolFiles.includes(name);
}
