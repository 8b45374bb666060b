import {
  ancestors,
  excludes,
  platform,
  saysDirectory,
  tryStat,
  type Invocation,
} from "@monoignore/core";

/**
 * Tells whether a path names a code block inside a file. ESLint names such blocks as if the file
 * were a folder, and so asks about `README.md/` and `README.md/0.js`.
 */
export function isCodeBlock(path: string): boolean {
  const absolute = platform.resolve(path);
  for (const leading of ancestors(saysDirectory(path) ? absolute : platform.dirname(absolute))) {
    const stats = tryStat(leading);
    if (stats) return stats.isFile();
  }
  return false;
}

/**
 * Tells whether a code block is ignored. Only the tool's own ignore files count, because a rule
 * such as `*.js` in a `.gitignore` is meant for build output.
 */
export function isBlockIgnored(invocation: Invocation, path: string): boolean {
  const rule = invocation.verdict(path, saysDirectory(path));
  return excludes(rule) && rule.stack === "tool";
}
