/**
 * ESLint accepts such a function in `ignores`, although its types do not say so. It passes absolute
 * paths, with a final separator for a folder, and does not enter a folder for which the answer is
 * true.
 */
export type IsIgnored = (path: string) => boolean;

/**
 * ESLint ignores this pattern by default. monoignore removes it and applies its own rule for
 * `node_modules`, which a `!` line in an ignore file can undo.
 */
export const NODE_MODULES = "**/node_modules/";

/** This is the newest major version of ESLint whose internal APIs monoignore's tests cover. */
export const NEWEST_TESTED = 10;

export function globalIgnores(isIgnored: IsIgnored): { name: string; ignores: string[] } {
  return { name: "monoignore", ignores: [isIgnored as unknown as string] };
}
