import {
  baseName,
  causeOf,
  compareVerdicts,
  descend,
  Invocation,
  isLink,
  isMonoignoreConfigName,
  matchStack,
  MonoignoreError,
  parseIgnoreFile,
  pushFile,
  toComparable,
  type Stack,
  type VerdictChange,
} from "@monoignore/core";
import { forEachTracked, LINK_MODE, tryRead } from "./git-listings";
import { createSelection, pickUntracked, ignoreFileNames } from "./selected-files";
import { Changes, folderOf, inheritByFolder, splitEntry } from "./work-tree-changes";

function readEarlier(changes: Changes, files: readonly string[]): EarlierFiles {
  const texts = changes.readBefore(files);
  // Git does not follow a `.gitignore` that is a symbolic link, so such a file counts as absent.
  const links = new Set(changes.links());
  const wasLink = (file: string) =>
    changes.edited.has(file) ? changes.edited.get(file)!.mode === LINK_MODE : links.has(file);
  const isUnread = (file: string) => baseName(file) === ".gitignore" && wasLink(file);
  return new Map(files.map((file, at) => [file, isUnread(file) ? null : (texts[at] ?? null)]));
}

/**
 * Opens an invocation like `today`, but one that reads the given earlier texts instead of the files
 * on disk.
 */
function openEarlier(today: Invocation, ...earlier: EarlierFiles[]): Invocation {
  // Paths are normalised because git may store a name in a different Unicode form than the disk
  // does.
  const texts = new Map(
    earlier.flatMap((files) => [...files]).map(([file, text]) => [file.normalize(), text]),
  );
  const overlay = (path: string) => texts.get(path.normalize());
  return new Invocation({ ...today.options, overlay, onWarning: undefined });
}

/**
 * Maps paths to the text that each file had in the base commit, or to null if it did not exist
 * there.
 */
type EarlierFiles = ReadonlyMap<string, string | null>;

const CASE_MODES = ["exact", "git", "unicode"] as const;

/**
 * Marks a folder that an edited rule matches, so that nothing inside it needs to be matched again.
 */
const WHOLE: Stack = [];

/**
 * Lists the files and folders that an edited line of these ignore files matches, since no other
 * path can have a new verdict. They are picked from git's lists, which is much faster than walking
 * the tree.
 */
function findPathsMatchedByEdits(changes: Changes, earlier: EarlierFiles): string[] {
  const { repository } = changes;
  const matched: string[] = [];
  const edits = new Map<string, string[]>();
  for (const [file, text] of earlier) {
    const now = tryRead(file);
    // The ignore file is deleted, unreadable, or a `.gitignore` that is now a link. Its lines
    // cannot be compared, so everything in its folder may have a new verdict.
    if (now === undefined || (file.endsWith("/.gitignore") && isLink(file)))
      matched.push(folderOf(file));
    else
      edits.set(folderOf(file), [
        ...(edits.get(folderOf(file)) ?? []),
        ...changedLines(text ?? "", now),
      ]);
  }
  if (edits.size === 0) return matched;

  const addEdits = (stack: Stack, folder: string) => {
    const text = edits.get(folder)?.join("\n");
    if (!text) return stack;
    const parse = (caseMode: (typeof CASE_MODES)[number]) =>
      parseIgnoreFile(toComparable(text, repository), { source: "", stack: "tool", caseMode }, "");
    return CASE_MODES.map(parse).reduce(pushFile, stack);
  };
  const start = [...edits.keys()].reduce(commonFolder);
  const stackAt = inheritByFolder(start, addEdits([], start), (above, name, folder) => {
    if (above === WHOLE) return WHOLE;
    if (!matchStack(above, name, true)) return addEdits(descend(above, name), folder);
    matched.push(folder);
    return WHOLE;
  });
  const visit = (entry: string) => {
    const { folder, name, isFolder } = splitEntry(entry);
    if (folder.startsWith(start) && matchStack(stackAt(folder), name, isFolder))
      matched.push(entry);
  };

  for (const { place, index } of changes.repositories) forEachTracked(place, index, start, visit);
  changes.untracked.forEach(visit);
  return matched;
}

/**
 * Lists the lines of both texts from the first difference to the last. The unchanged lines in
 * between are included, because the order of ignore rules matters.
 */
function changedLines(before: string, after: string): string[] {
  const [a, b] = [before, after].map((text) => text.split("\n")) as [string[], string[]];
  while (a.length > 0 && a.at(-1) === b.at(-1)) for (const lines of [a, b]) lines.pop();
  const first = a.findIndex((line, at) => line !== b[at]);
  return [a, b].flatMap((lines) => lines.slice(first < 0 ? a.length : first));
}

function commonFolder(a: string, b: string): string {
  return b.startsWith(a) ? a : commonFolder(splitEntry(a).folder, b);
}

/** The ignore files and monoignore configurations that differ from those of a commit. */
interface RuleEdits {
  readonly changes: Changes;
  readonly ignoreFiles: EarlierFiles;
  readonly configs: EarlierFiles;
  readonly matched: readonly string[];
}

interface EditEffects {
  readonly changes: readonly VerdictChange[];
  /**
   * The reason why the commit's monoignore configuration could not be loaded, if it could not. The
   * current configuration was then used for both sides.
   */
  readonly doubt?: string;
  /** This is true if the commit's configuration gave the tool other settings. */
  readonly isReconfigured?: boolean;
}

/**
 * Finds the ignore files and configurations that differ from the commit `base`. `invocations` has
 * one entry for each tool, all for the same working directory. `isWatchedName` accepts further file
 * names that the caller wants to look up in the result's `changes`.
 */
export async function findRuleEdits(
  invocations: readonly Invocation[],
  base: string,
  isWatchedName: (name: string) => boolean,
): Promise<RuleEdits> {
  const first = invocations[0]!;
  const isIgnoreFile = createIgnoreFileTest(invocations);
  const changes = await Changes.since(first, base, {
    warn: first.warn,
    isWatchedName: (name) => isIgnoreFile(name) || isConfig(name) || isWatchedName(name),
    onlyWatched: true,
  });
  return readRuleEdits(changes, invocations);
}

const isConfig = (name: string) => name === "package.json" || isMonoignoreConfigName(name);

/** Any name that ends in "ignore" counts, because the commit's configuration may have named other ignore files. */
function createIgnoreFileTest(invocations: readonly Invocation[]) {
  const names = new Set(invocations.flatMap(ignoreFileNames));
  return (name: string) => names.has(name) || name.endsWith("ignore");
}

/**
 * Reads the earlier texts of the changed ignore files and configurations. A gitignored one belongs to
 * no commit, and so applies to both sides, as `.git/info/exclude` does.
 */
export function readRuleEdits(changes: Changes, invocations: readonly Invocation[]): RuleEdits {
  const ignoreFiles = readEarlier(changes, changes.findAll(createIgnoreFileTest(invocations)));
  const configs = readEarlier(changes, changes.findAll(isConfig));
  return { changes, ignoreFiles, configs, matched: findPathsMatchedByEdits(changes, ignoreFiles) };
}

/** Finds the files in `folder` whose verdict for one tool is changed by the edits. */
export function findEffects(today: Invocation, edits: RuleEdits, folder = today.cwd): EditEffects {
  const { changes, ignoreFiles, configs, matched } = edits;
  if (ignoreFiles.size + configs.size === 0) return { changes: [] };
  let before: Invocation;
  let doubt: string | undefined;
  try {
    before = openEarlier(today, ignoreFiles, configs);
  } catch (error) {
    if (!(error instanceof MonoignoreError)) throw error;
    [before, doubt] = [openEarlier(today, ignoreFiles), causeOf(error)];
  }
  const isReconfigured = JSON.stringify(before.settings) !== JSON.stringify(today.settings);
  if (
    isReconfigured ||
    before.home.tree.options.root.relative !== today.home.tree.options.root.relative
  )
    return { changes: compareVerdicts(before, today, folder), doubt, isReconfigured };

  // Only the folders on the way to a path that an edited rule matches are walked. Git does not list
  // the contents of an untracked folder, so each of those that is kept is walked too.
  const untracked = changes.untracked.filter((path) => path.endsWith("/"));
  const paths = [...matched, ...pickUntracked(today, changes, untracked)];
  const near = createSelection(paths, folder, changes.repository.ignoreCase);
  return {
    changes: compareVerdicts(before, today, folder, (it) => near.mayHaveFileBelow(it)),
    doubt,
  };
}
