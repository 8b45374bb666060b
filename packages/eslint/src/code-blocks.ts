import {
  ancestors,
  excludes,
  platform,
  saysDirectory,
  tryStat,
  type Invocation,
} from "@monoignore/core";

/**
 * A processor names its code blocks as if their file were a folder. ESLint then asks about
 * `README.md/` and `README.md/0.js`.
 */
export function isCodeBlock(path: string): boolean {
  const absolute = platform.resolve(path);
  for (const leading of ancestors(saysDirectory(path) ? absolute : platform.dirname(absolute))) {
    const stats = tryStat(leading);
    if (stats) return stats.isFile();
  }
  return false;
}

/** Git knows no code blocks: `*.js` in a `.gitignore` is about build output. */
export function isBlockIgnored(invocation: Invocation, path: string): boolean {
  const rule = invocation.verdict(path, saysDirectory(path));
  return excludes(rule) && rule.stack === "tool";
}
