import {
  ancestors,
  excludes,
  listDirectory,
  MonoignoreError,
  readText,
  SHARED_IGNORE_FILE,
  walk,
  withSlash,
  type Invocation,
  type Rule,
} from "@monoignore/core";
import { adapters } from "./adapters";

/** Git, and each tool that the repository configures, depends on or has an ignore file for. */
export function findToolsInUse(invocation: Invocation): string[] {
  const found = new Set<string>();
  let hasSharedFile = false;
  for (const { path, name } of filesToInspect(invocation)) {
    hasSharedFile ||= name === SHARED_IGNORE_FILE;
    let manifest: string | undefined;
    for (const { profile, configFile, manifests } of adapters) {
      const isNamed =
        manifests.includes(name) &&
        new RegExp(`"${profile.name}"\\s*:`, "i").test((manifest ??= readText(path)?.text ?? ""));
      if (isNamed || configFile.test(name) || profile.ignoreFiles?.includes(name))
        found.add(profile.name);
    }
  }
  // A shared file is meant for some tool, even if none shows.
  const isUnknown = hasSharedFile && found.size === 0 && !invocation.settings.config.tools;
  const builtIn = adapters
    .map(({ profile }) => profile.name)
    .filter((name) => isUnknown || found.has(name));
  return [...new Set(["git", ...builtIn, ...Object.keys(invocation.settings.config.tools ?? {})])];
}

function* filesToInspect({
  cwd,
  top,
  home,
}: Invocation): Generator<{ path: string; name: string }> {
  try {
    for (const directory of ancestors(cwd, top.path)) {
      for (const { name } of listDirectory(directory))
        yield { path: withSlash(directory) + name, name };
    }
    // A top that nothing marks may be any folder at all, such as `/`.
    if (top.kind === "directory") return;
    const shouldEnter = (path: string, rule: Rule | undefined) =>
      !excludes(rule) && !path.endsWith("node_modules");
    for (const { parent, name } of walk(home.tree.top, cwd, { shouldEnter })) {
      yield { path: home.tree.path + parent.relative + name, name };
    }
  } catch (error) {
    // A fault elsewhere in the tree only shortens this search; it is reported where it matters.
    if (!(error instanceof MonoignoreError)) throw error;
  }
}
