import { randomUUID } from "node:crypto";
import { tmpdir } from "node:os";
import { platform } from "@monoignore/core";
import type { LintOptions, Stylelint } from "./stylelint-package";

/**
 * Lists the absolute paths that the `files` of some options match. Stylelint has no API for that, so
 * it is run with every file ignored, and then lists them unread.
 */
export async function listMatches(stylelint: Stylelint, options: LintOptions): Promise<string[]> {
  const { results } = await stylelint.lint({
    ...options,
    config: { rules: {}, ignoreFiles: ["/**"] },
    configFile: undefined,
    fix: false,
    allowEmptyInput: true,
    quietDeprecationWarnings: true,
    formatter: () => "",
    // With its cache off, Stylelint deletes the cache file, so it is given one that does not exist.
    cache: false,
    cacheLocation: platform.resolve(tmpdir(), `monoignore-${randomUUID()}`),
  });
  return [
    ...new Set(results.flatMap(({ source }) => (source ? platform.resolve(source) : []))),
  ].sort();
}
