import { SHARED_IGNORE_FILE } from "@monoignore/core/config/settings";
import { MonoignoreError } from "@monoignore/core/errors";
import { listDirectory, readText } from "@monoignore/core/files";
import type { Invocation } from "@monoignore/core/invocation";
import { excludes, type Rule } from "@monoignore/core/pattern/rule";
import { ancestors, withSlash } from "@monoignore/core/platform";
import { walk } from "@monoignore/core/tree/walk";
import * as csharpier from "@monoignore/csharpier/profile";
import * as eslint from "@monoignore/eslint/profile";
import * as prettier from "@monoignore/prettier/profile";

const ADAPTERS = [prettier, eslint, csharpier];

/** Git, and each tool that the repository configures, depends on or has an ignore file for. */
export function findToolsInUse(invocation: Invocation): string[] {
  const found = new Set<string>();
  let hasSharedFile = false;
  for (const { path, name } of filesToInspect(invocation)) {
    hasSharedFile ||= name === SHARED_IGNORE_FILE;
    const manifest =
      name === "package.json" || name === "dotnet-tools.json" ? readText(path)?.text : undefined;
    for (const { profile, CONFIG_FILE } of ADAPTERS) {
      const isNamed =
        manifest !== undefined && new RegExp(`"${profile.name}"\\s*:`, "i").test(manifest);
      if (isNamed || CONFIG_FILE.test(name) || profile.ignoreFiles?.includes(name))
        found.add(profile.name);
    }
  }
  // A shared file is meant for some tool, even if none shows.
  const isUnknown = hasSharedFile && found.size === 0 && !invocation.settings.config.tools;
  const builtIn = ADAPTERS.map(({ profile }) => profile.name).filter(
    (name) => isUnknown || found.has(name),
  );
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
