import { createRequire } from "node:module";
import {
  createPathMatcher,
  entriesInside,
  excludes,
  isRecord,
  platform,
  readData,
  readText,
  realPath,
  walk,
  withSlash,
  type Entry,
} from "@monoignore/core";
import { adapter as eslint } from "@monoignore/eslint";
import { adapter as prettier } from "@monoignore/prettier";
import { openInvocation, type CommonFlags } from "../options";
import { blankComments } from "./script-text";

export type HookableTool = "prettier" | "eslint";

export interface ToolConfig {
  /** Relative to the top. */
  readonly source: string;
  readonly path: string;
  readonly text: string;
  /** Whether the config is the `prettier` key of a package's manifest. */
  readonly isManifest: boolean;
  readonly hasHook: boolean;
  /** Whether the file itself is ignored, both from the top and from here. */
  readonly isIgnored: boolean;
}

const MANIFEST = /^package\.(json|yaml)$/;

/** Configs in such folders are data, and may be broken or lack the hook on purpose. */
const SAMPLE_FOLDER = /(^|\/)_*(fixtures?|templates?|testdata)_*\//i;

/** The config files that decide what the plain tool does in this repository, the top's first. */
export function findToolConfigs(tool: HookableTool, flags: CommonFlags, top: string): ToolConfig[] {
  const quiet = { onWarning: undefined };
  const fromHere = openInvocation({ ...flags, tool }, quiet).home;
  const fromTop = openInvocation({ ...flags, tool, root: top }, { ...quiet, cwd: top }).home;
  const { configFile } = tool === "prettier" ? prettier : eslint;
  const plainPrettierSkips = createPlainPrettierFilter(top);
  const configs: ToolConfig[] = [];

  for (const { parent, name, type, rule } of withIgnored(walk(fromTop.tree.top, top), top)) {
    const isManifest = tool === "prettier" && MANIFEST.test(name);
    if (type === "directory" || !(isManifest || configFile.test(name))) continue;
    const source = parent.relative + name;
    const isIgnored = excludes(rule) && excludes(fromHere.verdict(source, false));
    // ESLint's hook prunes an ignored folder. Prettier goes in, and obeys the config that it finds.
    const isUnreached =
      parent.exclusion && (tool === "eslint" || plainPrettierSkips(source, false));
    if ((isIgnored && isUnreached) || SAMPLE_FOLDER.test(source)) continue;

    const path = withSlash(top) + source;
    const text = readText(path)?.text ?? "";
    if (isManifest && !holdsPrettierKey(path, text)) continue;
    const hasHook = tool === "prettier" ? callsPrettierHook(path, text) : importsEslintHook(path);
    configs.push({ source, path, text, isManifest, hasHook, isIgnored });
  }
  return configs.sort((a, b) => Number(a.source.includes("/")) - Number(b.source.includes("/")));
}

/** Plain Prettier reads two ignore files in the folder where it runs, each by itself. */
export function createPlainPrettierFilter(cwd: string) {
  const texts = [".gitignore", ".prettierignore"].map(
    (name) => readText(withSlash(cwd) + name)?.text ?? "",
  );
  const matchers = [...texts, prettier.profile.builtIn?.join("\n") ?? ""].map((text) =>
    createPathMatcher(text, "unicode"),
  );
  return (path: string, isDirectory: boolean) =>
    matchers.some((match) => excludes(match(path, isDirectory)));
}

function* withIgnored(entries: Iterable<Entry>, cwd: string): Generator<Entry> {
  for (const entry of entries) {
    const { type, rule } = entry;
    if (type === "directory" && excludes(rule)) yield* entriesInside({ ...entry, rule }, cwd);
    else yield entry;
  }
}

function holdsPrettierKey(path: string, text: string): boolean {
  try {
    const manifest = text.includes("prettier") ? readData(path) : undefined;
    return isRecord(manifest) && Boolean(manifest.prettier);
  } catch {
    // Prettier passes over a manifest that it cannot parse, too.
    return false;
  }
}

/** Through a link, the hook would take the target's folder for the config's. */
function callsPrettierHook(path: string, text: string): boolean {
  const isInPlace = platform.dirname(realPath(path)) === platform.dirname(path);
  return isInPlace && /\bwithMonoignore\s*\(/.test(blankComments(text));
}

/** Follows imports without running them, since a shared config may bring the hook. */
function importsEslintHook(config: string): boolean {
  const files = new Set([realPath(config)]);
  for (const file of files) {
    const code = blankComments(readText(file)?.text ?? "");
    for (const [, specifier] of code.matchAll(/\b(?:from|import|require)[\s(]*["']([^"'\n]+)/g)) {
      if (specifier === "monoignore/eslint") return true;
      // An installed package gets one look, and its own dependencies none.
      const imported = file.includes("/node_modules/") ? undefined : resolve(specifier!, file);
      if (imported && platform.isAbsolute(imported) && /\.[cm]?[jt]s$/.test(imported))
        files.add(platform.toSlashes(imported));
    }
  }
  return false;
}

function resolve(specifier: string, from: string): string | undefined {
  for (const spelling of [specifier, `${specifier.replace(/\.js$/, "")}.ts`]) {
    try {
      return createRequire(from).resolve(spelling);
    } catch {
      continue;
    }
  }
  return undefined;
}
