/**
 * ESLint calls such a function with absolute paths, folders with a final separator, and prunes on
 * the answer. That is documented in `@eslint/config-array` but missing from ESLint's types.
 */
export type IsIgnored = (path: string) => boolean;

/**
 * ESLint's own default pattern. It is lifted, since our built-in rule does the same and an ignore
 * file can undo that one.
 */
export const NODE_MODULES = "**/node_modules/";

/** The newest major version whose private parts the tests cover. */
export const NEWEST_TESTED = 10;

export function globalIgnores(isIgnored: IsIgnored): { name: string; ignores: string[] } {
  return { name: "monoignore", ignores: [isIgnored as unknown as string] };
}
