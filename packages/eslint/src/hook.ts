/**
 * A global-ignores entry. ESLint calls a function in it with absolute paths, directories with a
 * final separator, and prunes on the answer. That is documented in `@eslint/config-array` but
 * missing from ESLint's types, hence the cast.
 */
export function createConfigEntry(isOffLimits: (path: string) => boolean): {
  name: string;
  ignores: string[];
} {
  // ESLint's own `node_modules` rule gives way to ours, which an ignore file can undo.
  return { name: "monoignore", ignores: ["!**/node_modules/", isOffLimits as unknown as string] };
}
