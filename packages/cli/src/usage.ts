import { readData } from "@monoignore/core/config/load";
import { SHARED_IGNORE_FILE } from "@monoignore/core/config/settings";
import { isRecord } from "@monoignore/core/config/validate";
import { MonoignoreError } from "@monoignore/core/errors";
import { listDirectory, readText } from "@monoignore/core/files";
import type { Invocation } from "@monoignore/core/invocation";
import { excludes, type Rule } from "@monoignore/core/pattern/rule";
import { ancestors, platform, withSlash } from "@monoignore/core/platform";
import { walk } from "@monoignore/core/tree/walk";
import * as csharpier from "@monoignore/csharpier/profile";
import * as eslint from "@monoignore/eslint/profile";
import * as prettier from "@monoignore/prettier/profile";
import { openInvocation, type CommonFlags } from "./options";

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

export interface ToolConfig {
  /** Relative to the top. */
  readonly source: string;
  readonly path: string;
  readonly text: string;
  readonly hasHook: boolean;
}

/** The config files of Prettier or ESLint that the tool reaches from the top, the top's first. */
export function findToolConfigs(
  tool: "prettier" | "eslint",
  flags: CommonFlags,
  top: string,
): ToolConfig[] {
  const { home } = openInvocation(
    { ...flags, tool, root: top },
    { cwd: top, onWarning: undefined },
  );
  const { CONFIG_FILE } = tool === "prettier" ? prettier : eslint;
  const configs: ToolConfig[] = [];

  for (const { parent, name, type } of walk(home.tree.top, top)) {
    const isManifest = tool === "prettier" && name === "package.json";
    if (type === "directory" || !(isManifest || CONFIG_FILE.test(name))) continue;
    const source = parent.relative + name;
    const path = home.tree.path + source;
    const text = readText(path)?.text ?? "";
    if (isManifest && !holdsPrettierKey(path, text)) continue;
    const hasHook =
      tool === "prettier"
        ? /\bwithMonoignore\s*\(/.test(text)
        : /["']monoignore\/eslint["']/.test(text);
    configs.push({ source, path, text, hasHook });
  }
  return configs.sort((a, b) => Number(a.source.includes("/")) - Number(b.source.includes("/")));
}

function holdsPrettierKey(path: string, text: string): boolean {
  try {
    const manifest = text.includes('"prettier"') ? readData(path) : undefined;
    return isRecord(manifest) && Boolean(manifest.prettier);
  } catch {
    // Prettier passes over a manifest that it cannot parse, too.
    return false;
  }
}

/** Whether an ESLint config gets the hook from another config file that it imports. */
export function inheritsEslintHook(
  { path, text }: ToolConfig,
  configs: readonly ToolConfig[],
): boolean {
  const withoutEnding = (file: string) => file.replace(/\.[cm]?[jt]s$/, "");
  const imported = [...text.matchAll(/["'](\.\.?\/[^"'\n]+)["']/g)].map((match) =>
    withoutEnding(platform.resolve(path, "..", match[1]!)),
  );
  return configs.some((other) => other.hasHook && imported.includes(withoutEnding(other.path)));
}
