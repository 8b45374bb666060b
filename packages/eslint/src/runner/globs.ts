import { expandRoughly, findProtectedMatch, isOffLimits, type Access } from "@monoignore/adapter";
import { excludes, isIgnoreFile, isLink, lstat, platform, type Invocation } from "@monoignore/core";
import type { Internals } from "./internals";
import type { LintTarget } from "./targets";

export interface GlobContext {
  readonly invocation: Invocation;
  readonly access: Access;
  readonly findFiles: Internals["findFiles"];
}

/** Expands an argument that names nothing on disk, with ESLint's own globber. */
export async function expandGlob(context: GlobContext, typed: string): Promise<LintTarget> {
  const { invocation } = context;
  let hasBase = false;
  const found = await context.findFiles(typed, {
    mayEnter: (folder) => ((hasBase = true), isKept(context, `${folder}/`)),
    onFile: () => (hasBase = true),
  });
  const files: string[] = [];
  const links: string[] = [];
  for (const path of found.filter((match) => !isIgnoreFile(invocation, match))) {
    if (isKept(context, path)) files.push(path);
    else if (isLink(path) && !excludes(invocation.verdict(path, false))) links.push(path);
  }

  const isEmpty = hasBase && files.length === 0;
  const ignored = isEmpty ? await findIgnoredMatch(context, typed) : undefined;
  const patterns = isEmpty && (links.length > 0 || ignored) ? [] : [typed];
  const hasMatch = files.length > 0 || patterns.length === 0;
  return { typed, patterns, kind: hasMatch ? "search" : "missing", files, links, ignored };
}

function isKept({ invocation, access }: GlobContext, path: string): boolean {
  if (!isOffLimits(invocation, path, access)) return true;
  if (path.includes("\ufffd") && !lstat(path) && !excludes(invocation.verdict(path)))
    invocation.warn(`skipped ${platform.relative(invocation.cwd, path)}: its name is not UTF-8`);
  return false;
}

async function findIgnoredMatch(
  { invocation, access, findFiles }: GlobContext,
  glob: string,
): Promise<LintTarget["ignored"]> {
  // Under --since or --staged most globs have no selected file. Our globber is used then, since it
  // stops at the first match, and ESLint's does not.
  const { ignored } = invocation.options.selection
    ? await expandRoughly(invocation, glob, access)
    : {};
  if (ignored) return ignored;

  return findProtectedMatch(invocation, glob, (mayEnter) => findFiles(glob, { mayEnter }));
}
