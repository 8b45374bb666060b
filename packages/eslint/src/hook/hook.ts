import { ancestors, platform, saysDirectory, tryStat } from "@monoignore/core";

/**
 * A global-ignores entry. ESLint calls a function in it with absolute paths, directories with a
 * final separator, and prunes on the answer. That is documented in `@eslint/config-array` but
 * missing from ESLint's types, hence the cast.
 */
export function createConfigEntry(isOffLimits: (path: string) => boolean): {
  name: string;
  ignores: string[];
} {
  const isIgnored = (path: string) => isOffLimits(path) && !isMadeUp(path);
  // ESLint's own `node_modules` rule gives way to ours, which an ignore file can undo.
  return { name: "monoignore", ignores: ["!**/node_modules/", isIgnored as unknown as string] };
}

/** ESLint invents paths for unnamed input, and for code blocks inside a file: `README.md/0.js`. */
function isMadeUp(path: string): boolean {
  const absolute = platform.resolve(path);
  for (const leading of ancestors(absolute)) {
    const stats = tryStat(leading, { followLinks: false });
    if (!stats) continue;
    if (leading === absolute) return stats.isFile() && saysDirectory(path);
    return stats.isFile() || absolute.endsWith("/__placeholder__.js");
  }
  return false;
}
