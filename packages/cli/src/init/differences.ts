import { pathToFileURL } from "node:url";
import { readText } from "@monoignore/core/files";
import type { Invocation } from "@monoignore/core/invocation";
import { createPathMatcher } from "@monoignore/core/pattern/path-glob";
import { describeRule, excludes, type Rule } from "@monoignore/core/pattern/rule";
import { findNodePackage } from "@monoignore/core/run/node-package";
import { walk } from "@monoignore/core/tree/walk";

export interface Differences {
  /** Files that plain Prettier would rewrite and monoignore protects, each with its rule. */
  readonly skipped: string[];
  /** Files that plain Prettier skips and the runner formats. */
  readonly formatted: string[];
}

/** Compares with plain Prettier run in the same folder, which reads two ignore files there. */
export async function compareWithPlainPrettier(invocation: Invocation): Promise<Differences> {
  const { cwd, settings } = invocation;
  const texts = [".gitignore", ".prettierignore"].map(
    (name) => readText(`${cwd}/${name}`)?.text ?? "",
  );
  const matchers = [...texts, settings.profile.builtIn?.join("\n") ?? ""].map((text) =>
    createPathMatcher(text, "unicode"),
  );
  const plainSkips = (path: string, isDirectory: boolean) =>
    matchers.some((match) => excludes(match(path, isDirectory)));
  const isHandled = await loadTypeFilter(cwd);

  const { lookup, relative } = invocation.locate(".");
  const shouldEnter = (path: string, rule: Rule | undefined) =>
    !excludes(rule) || !plainSkips(path, true);
  const differences: Differences = { skipped: [], formatted: [] };
  for (const { path, name, type, rule } of walk(
    lookup.directoryAt(relative && `${relative}/`),
    cwd,
    { shouldEnter },
  )) {
    if (type !== "file" || excludes(rule) === plainSkips(path, false) || !isHandled(name)) continue;
    if (excludes(rule)) differences.skipped.push(`${path}  by ${describeRule(rule)}`);
    else differences.formatted.push(path);
  }
  return differences;
}

interface SupportInfo {
  languages: { extensions?: string[]; filenames?: string[] }[];
}

/** Every type counts where Prettier is not installed. */
async function loadTypeFilter(cwd: string): Promise<(name: string) => boolean> {
  const prettier = await findNodePackage("prettier", cwd);
  if (!prettier || parseInt(prettier.version) < 3) return () => true;
  const api = (await import(pathToFileURL(`${prettier.directory}/index.mjs`).href)) as {
    getSupportInfo(): Promise<SupportInfo>;
  };
  const { languages } = await api.getSupportInfo();
  const endings = languages.flatMap(({ extensions = [] }) => extensions);
  const names = new Set(languages.flatMap(({ filenames = [] }) => filenames));
  return (name) => names.has(name) || endings.some((ending) => name.toLowerCase().endsWith(ending));
}
