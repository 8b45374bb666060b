import {
  ancestors,
  baseName,
  excludes,
  listDirectory,
  MonoignoreError,
  platform,
  readText,
  SHARED_IGNORE_FILE,
  walk,
  withSlash,
  type Invocation,
  type Rule,
} from "@monoignore/core";
import { adapters } from "./adapters";

const NAMES = new Set([
  SHARED_IGNORE_FILE,
  ...adapters.flatMap(({ profile, manifests }) => [...(profile.ignoreFiles ?? []), ...manifests]),
]);
const CONFIG_FILES = new RegExp(adapters.map(({ configFile }) => configFile.source).join("|"));

/**
 * Whether a file of this name, such as `.prettierrc` or `package.json`, can be evidence that the
 * repository uses a tool.
 */
export const showsUse = (name: string) => NAMES.has(name) || CONFIG_FILES.test(name);

/**
 * Returns "git" and the name of each tool that the repository configures, depends on or has an
 * ignore file for. It looks at the working directory, the folders above it, and `files`, which
 * defaults to the whole tree.
 */
export function findToolsInUse(
  invocation: Invocation,
  files: Iterable<string> = walkFiles(invocation),
): string[] {
  const { cwd, top, settings } = invocation;
  let unseen = adapters;
  let hasSharedFile = false;
  try {
    for (const source of [filesAbove(cwd, top.path), files]) {
      for (const path of source) {
        hasSharedFile ||= baseName(path) === SHARED_IGNORE_FILE;
        const shown = findShown(unseen, path);
        if (shown.length > 0 && counts(invocation, path))
          unseen = unseen.filter((adapter) => !shown.includes(adapter));
      }
    }
  } catch (error) {
    // An unreadable file or folder only ends this search early. A command that really needs that
    // path reports the error itself.
    if (!(error instanceof MonoignoreError)) throw error;
  }

  // A `.monoignore` is meant for some tool. If no tool shows itself, all are assumed.
  const isUnknown = hasSharedFile && unseen.length === adapters.length && !settings.config.tools;
  const builtIn = adapters.filter((adapter) => isUnknown || !unseen.includes(adapter));
  const configured = Object.keys(settings.config.tools ?? {});
  return [...new Set(["git", ...builtIn.map(({ profile }) => profile.name), ...configured])];
}

/**
 * Yields the files in the folders above some paths. A tool that leaves no trace there has no rule
 * of its own for those paths, so a question about them needs no walk.
 */
export function* listFilesAbove(
  invocation: Invocation,
  paths: readonly string[],
): Generator<string> {
  const { top, home } = invocation;
  for (const path of paths) {
    const { lookup, absolute } = invocation.locate(path);
    if (lookup === home && absolute !== top.path)
      yield* filesAbove(platform.dirname(absolute), top.path);
  }
}

function findShown(candidates: typeof adapters, path: string) {
  const name = baseName(path);
  let text: string | undefined;
  const read = () => (text ??= readText(path)?.text ?? "");
  return candidates.filter(
    ({ profile, configFile, manifests, isEvidence }) =>
      configFile.test(name) ||
      profile.ignoreFiles?.includes(name) ||
      (manifests.includes(name) && new RegExp(`"${profile.name}"\\s*:`, "i").test(read())) ||
      isEvidence?.(name, read),
  );
}

/**
 * Whether a file counts as evidence that a tool is in use. A file in an ignored folder or in
 * `node_modules` does not.
 */
function counts(invocation: Invocation, path: string): boolean {
  const folder = platform.dirname(path);
  if (platform.within(folder, invocation.cwd) !== undefined) return true;
  const relative = platform.relative(invocation.top.path, folder);
  return !/node_modules(\/|$)/.test(relative) && !excludes(invocation.verdict(folder, true));
}

function* filesAbove(start: string, top: string): Generator<string> {
  for (const directory of ancestors(start, top))
    for (const { name } of listDirectory(directory)) yield withSlash(directory) + name;
}

function* walkFiles({ cwd, top, home }: Invocation): Generator<string> {
  // With no repository, workspace or ignore file, the top is just the working directory. That could
  // be `/`, so it is not walked.
  if (top.kind === "directory") return;
  const shouldEnter = (path: string, rule: Rule | undefined) =>
    !excludes(rule) && !path.endsWith("node_modules");
  for (const { parent, name } of walk(home.tree.top, cwd, { shouldEnter }))
    yield home.tree.path + parent.relative + name;
}
