import { findProtectedOriginal, mayBeHostCopy } from "@monoignore/adapter";
import { openInvocation, type ToolFlags } from "./options";

/**
 * Where a commit hook names its copy of a protected file, names that file instead. The run then
 * drops it as it does any other, and never finds itself with no path at all.
 */
export function replaceProtectedCopies(
  flags: ToolFlags,
  args: readonly string[],
): readonly string[] {
  if (!args.some(mayBeHostCopy) || args.includes("--no-ignore")) return args;
  const invocation = openInvocation(flags);
  return args.flatMap((word) => {
    const original = findProtectedOriginal(invocation, word);
    if (original === undefined) return word;
    return args.includes(original) ? [] : original;
  });
}
