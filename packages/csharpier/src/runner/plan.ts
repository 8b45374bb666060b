import {
  asPathArgument,
  isFormattable,
  moreTelling,
  spellTarget,
  warnOfLinkedFolder,
} from "@monoignore/adapter";
import {
  createPathMatcher,
  entriesOf,
  excludes,
  hasRawBytes,
  MonoignoreError,
  platform,
  readTarget,
  readText,
  withSlash,
  type Directory,
  type Entry,
  type Invocation,
} from "@monoignore/core";

/** The folders that CSharpier is told to skip inside every folder that it is given. */
export const SKIPPED_FOLDERS = ["bin", "obj", "node_modules"];

/** Below a folder argument, one of these puts CSharpier's own ignore handling back in charge. */
const OWN_IGNORE_FILES = [".gitignore", ".csharpierignore"];

export interface Plan {
  /** Paths that make CSharpier touch exactly the kept files. */
  readonly paths: string[];
  /** The project files of folders that had to be passed file by file. */
  readonly splitProjects: string[];
  ignored: Entry | undefined;
}

export interface PlanOptions {
  readonly isHandled: (path: string) => boolean;
  /** The user's own `--ignore-path`. */
  readonly ignorePath: string | undefined;
  /** False for a CSharpier that cannot be told to leave its own ignore files aside. */
  readonly mayPassFolders: boolean;
}

interface Folder {
  readonly argument: string;
  readonly name: string;
  readonly parent: Folder | undefined;
  readonly items: (string | Folder)[];
  /** Whether CSharpier, given this folder, touches exactly the kept files in it. */
  isExact: boolean;
  hasOwnIgnoreFile: boolean;
  hasWork: boolean;
}

/** Whole folders wherever that is exact, since before 1.4 only they are formatted in parallel. */
export function planPaths(
  invocation: Invocation,
  typed: readonly string[],
  options: PlanOptions,
): Plan {
  const plan: Plan = { paths: [], splitProjects: [], ignored: undefined };
  const protectedByUser = readUserIgnoreFile(invocation.cwd, options.ignorePath);

  for (const argument of typed) {
    const target = readTarget(invocation, argument);
    // CSharpier knows no globs, so to it these are all paths that do not exist.
    if (target.kind !== "path") {
      if (target.kind !== "special") plan.paths.push(asPathArgument(argument));
      continue;
    }

    const first = target.entry;
    warnOfLinkedFolder(invocation, first);
    const anchor = first.inside ? first.path : platform.dirname(first.path);
    const isWanted = (entry: Entry) => {
      plan.ignored = moreTelling(plan.ignored, entry);
      if (protectedByUser(anchor, entry.path)) return false;
      return options.isHandled(entry.path) && isFormattable(invocation, entry);
    };
    const spelled = spellTarget(invocation, target);
    if (!first.inside || excludes(first.rule)) {
      if (isWanted(first)) plan.paths.push(spelled);
    } else {
      const mayBeExact = options.mayPassFolders && options.ignorePath === undefined;
      addFolders(
        plan,
        sortIntoFolders(spelled, first.inside, entriesOf(invocation, target), isWanted, mayBeExact),
      );
    }
  }
  return plan;
}

function sortIntoFolders(
  argument: string,
  start: Directory,
  entries: Iterable<Entry>,
  isWanted: (entry: Entry) => boolean,
  isExact: boolean,
): Folder {
  const create = (path: string, name: string, parent?: Folder): Folder => ({
    argument: path,
    name,
    parent,
    items: [],
    isExact,
    hasOwnIgnoreFile: false,
    hasWork: false,
  });
  const folders = new Map([[start, create(argument, "")]]);

  for (const entry of entries) {
    const { name, type, rule, inside } = entry;
    const folder = folders.get(entry.parent)!;
    const path = withSlash(folder.argument) + name;
    if (inside) {
      folders.set(inside, create(path, name, folder));
      folder.items.push(folders.get(inside)!);
    } else if (isWanted(entry)) {
      folder.items.push(path);
      folder.hasWork = true;
    }
    const isSkippedAnyway = type === "directory" && SKIPPED_FOLDERS.includes(name);
    // CSharpier follows links.
    if ((excludes(rule) && !isSkippedAnyway) || type === "link" || hasRawBytes(name))
      folder.isExact = false;
    folder.hasOwnIgnoreFile ||= OWN_IGNORE_FILES.includes(name);
  }

  for (const { parent, name, isExact, hasOwnIgnoreFile, hasWork } of [
    ...folders.values(),
  ].reverse()) {
    if (!parent) continue;
    parent.hasWork ||= hasWork;
    if (!isExact || hasOwnIgnoreFile || SKIPPED_FOLDERS.includes(name)) parent.isExact = false;
  }
  return folders.get(start)!;
}

function addFolders(plan: Plan, first: Folder): void {
  const pending: (string | Folder)[] = [first];
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (typeof item === "string") {
      plan.paths.push(item);
      if (item.endsWith(".csproj")) plan.splitProjects.push(item);
    } else if (!item.isExact) {
      for (const child of item.items.toReversed()) pending.push(child);
    } else if (item.hasWork || (item === first && !plan.ignored)) {
      plan.paths.push(item.argument);
    }
  }
}

/** CSharpier anchors the file at each path argument; its author may have meant its own folder. Both protect. */
export function readUserIgnoreFile(cwd: string, ignorePath: string | undefined) {
  if (ignorePath === undefined) return () => false;
  const file = platform.resolve(cwd, ignorePath);
  const text = readText(file)?.text;
  if (text === undefined && ignorePath !== "/dev/null")
    throw new MonoignoreError(`there is no ignore file at ${ignorePath}`);
  // CSharpier trims each line, unlike git.
  const match = createPathMatcher((text ?? "").replace(/^[ \t]+|(?<![ \t])[ \t]+$/gm, ""), "exact");

  return (anchor: string, path: string) =>
    [platform.resolve(cwd, anchor), platform.dirname(file)].some((base) => {
      const relative = platform.within(base, platform.resolve(cwd, path));
      return Boolean(relative) && excludes(match(relative!, false));
    });
}
