import { globEntries, isIgnoreFile, type Invocation } from "@monoignore/core";
import type { Access } from "../off-limits";
import { findProtectedMatch } from "../protected-match";
import { expandTarget, type ExpandedTarget } from "../targets";

/** Expands a target with our own globber, for where the formatter's cannot be asked. */
export async function expandRoughly(
  invocation: Invocation,
  typed: string,
  access: Access,
  isWanted: (path: string) => boolean = () => true,
): Promise<ExpandedTarget> {
  const found = expandTarget(invocation, typed, access, isWanted);
  const hasMatch = found.ignored || found.files.some((file) => !isIgnoreFile(invocation, file));
  if (found.target.kind !== "glob" || hasMatch) return found;

  const ignored = await findProtectedMatch(invocation, typed, function* (mayEnter) {
    for (const { path, type } of globEntries(invocation, typed, mayEnter))
      if (type !== "directory" && isWanted(path)) yield path;
  });
  return { ...found, ignored, isDropped: ignored !== undefined };
}

/** To Prettier and Stylelint, `(a|b)` is `@(a|b)`, and `**.js` matches at any depth. */
export function asMinimatchGlob(glob: string): string {
  return glob.replace(/(?<![\\?*+@!])\((?=[^()]*\|)/g, "@(").replace(/^\*\*\.(?!.*\/)/, "**/*.");
}
