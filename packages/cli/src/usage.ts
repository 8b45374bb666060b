import {
  ancestors,
  excludes,
  listDirectory,
  MonoignoreError,
  nameOf,
  platform,
  searchIndex,
  readText,
  SHARED_IGNORE_FILE,
  walk,
  withSlash,
  type Invocation,
  type Rule,
} from "@monoignore/core";
import { adapters } from "./adapters";

/** A quick search enters this many folders, and asks git's index about the rest. */
const QUICK_FOLDERS = 50;

const NAMES = new Set([
  SHARED_IGNORE_FILE,
  ...adapters.flatMap(({ profile, manifests }) => [...(profile.ignoreFiles ?? []), ...manifests]),
]);
const CONFIG_FILES = new RegExp(adapters.map(({ configFile }) => configFile.source).join("|"));

/** Whether a file of this name can show that a tool is in use. */
export const showsUse = (name: string) => NAMES.has(name) || CONFIG_FILES.test(name);

/**
 * Git, and each tool that the repository configures, depends on or has an ignore file for. Besides
 * the working directory and those above it, `files` are looked at; by default, the whole tree.
 */
export function findToolsInUse(
  invocation: Invocation,
  files: Iterable<string> = walkFiles(invocation),
): string[] {
  const { cwd, top, settings } = invocation;
  const unseen = new Set(adapters);
  let hasSharedFile = false;
  try {
    for (const source of [filesAbove(cwd, top.path), files]) {
      for (const path of source) {
        hasSharedFile ||= nameOf(path) === SHARED_IGNORE_FILE;
        const shown = findShown([...unseen], path);
        if (shown.length > 0 && counts(invocation, path))
          for (const adapter of shown) unseen.delete(adapter);
        if (unseen.size === 0) break;
      }
    }
  } catch (error) {
    // A fault elsewhere in the tree only shortens this search; it is reported where it matters.
    if (!(error instanceof MonoignoreError)) throw error;
  }

  // A shared file is meant for some tool, even if none shows.
  const isUnknown = hasSharedFile && unseen.size === adapters.length && !settings.config.tools;
  const builtIn = adapters.filter((adapter) => isUnknown || !unseen.has(adapter));
  const configured = Object.keys(settings.config.tools ?? {});
  return [...new Set(["git", ...builtIn.map(({ profile }) => profile.name), ...configured])];
}

/** The files for a search that does not walk a large tree: those above `paths` come first. */
export function* findFilesQuickly(
  invocation: Invocation,
  paths: readonly string[],
): Generator<string> {
  const { top, home } = invocation;
  for (const path of paths) {
    const { lookup, absolute } = invocation.locate(path);
    if (lookup === home && absolute !== top.path)
      yield* filesAbove(platform.dirname(absolute), top.path);
  }
  let left = QUICK_FOLDERS;
  yield* walkFiles(invocation, () => left-- > 0);
  if (left >= 0) return;
  // A formatter's config files bear its name.
  const words = [...adapters.map(({ profile }) => profile.name), ...NAMES];
  const distinct = words.filter(
    (word) => !words.some((other) => other !== word && word.includes(other)),
  );
  for (const path of searchIndex(home.tree.top.repository, distinct))
    if (showsUse(nameOf(path))) yield home.tree.path + path;
}

function findShown(candidates: typeof adapters, path: string) {
  const name = nameOf(path);
  let manifest: string | undefined;
  return candidates.filter(
    ({ profile, configFile, manifests }) =>
      configFile.test(name) ||
      profile.ignoreFiles?.includes(name) ||
      (manifests.includes(name) &&
        new RegExp(`"${profile.name}"\\s*:`, "i").test((manifest ??= readText(path)?.text ?? ""))),
  );
}

/** What lies in an ignored folder says nothing about the repository. */
function counts(invocation: Invocation, path: string): boolean {
  const folder = platform.dirname(path);
  if (platform.within(folder, invocation.cwd) !== undefined) return true;
  const relative = platform.relative(invocation.top.path, folder);
  return !/node_modules(\/|$)/.test(relative) && !excludes(invocation.verdict(folder, true));
}

function* filesAbove(start: string, top: string): Generator<string> {
  for (const directory of ancestors(start, top))
    for (const { name } of listDirectory(directory))
      if (showsUse(name)) yield withSlash(directory) + name;
}

function* walkFiles({ cwd, top, home }: Invocation, mayGoOn = () => true): Generator<string> {
  // A top that nothing marks may be any folder at all, such as `/`.
  if (top.kind === "directory") return;
  const shouldEnter = (path: string, rule: Rule | undefined) =>
    !excludes(rule) && !path.endsWith("node_modules") && mayGoOn();
  for (const { parent, name } of walk(home.tree.top, cwd, { shouldEnter }))
    if (showsUse(name)) yield home.tree.path + parent.relative + name;
}
