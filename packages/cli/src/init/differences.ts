import { findNodePackage } from "@monoignore/adapter";
import { describeRule, excludes, walk, type Invocation, type Rule } from "@monoignore/core";
import { importApi } from "@monoignore/prettier";
import { createPlainPrettierFilter } from "../tool-configs/find";

export interface Differences {
  /** Files that plain Prettier would rewrite and monoignore protects, each with its rule. */
  readonly skipped: string[];
  /** Files that plain Prettier skips and the runner formats. */
  readonly formatted: string[];
}

/** Compares with plain Prettier run in the same folder, which reads two ignore files there. */
export async function compareWithPlainPrettier(invocation: Invocation): Promise<Differences> {
  const { cwd } = invocation;
  const plainSkips = createPlainPrettierFilter(cwd);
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

/** Every type counts where Prettier is not installed. */
async function loadTypeFilter(cwd: string): Promise<(name: string) => boolean> {
  const prettier = await findNodePackage("prettier", cwd);
  if (!prettier || parseInt(prettier.version) < 3) return () => true;
  const { languages } = await (await importApi(prettier)).getSupportInfo();
  const endings = languages.flatMap(({ extensions = [] }) => extensions);
  const names = new Set(languages.flatMap(({ filenames = [] }) => filenames));
  return (name) => names.has(name) || endings.some((ending) => name.toLowerCase().endsWith(ending));
}
