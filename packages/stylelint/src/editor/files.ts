import { isPlain, withTemporaryFiles } from "@monoignore/adapter";
import { MonoignoreError, platform } from "@monoignore/core";
import type { LintOptions, LintResult, Stylelint } from "../stylelint-package";

/** `lint` with `files`: Stylelint says what they match, and then gets the kept ones by name. */
export async function lintKeptFiles(
  stylelint: Stylelint,
  options: LintOptions,
  isProtected: (file: string) => boolean,
): Promise<LintResult> {
  const matches = await findMatches(stylelint, options);
  // Whether finding nothing is an error stays Stylelint's decision.
  if (matches.length === 0) return stylelint.lint({ ...options, fix: false });

  const files = matches.filter((file) => !isProtected(file));
  if (files.length === 0)
    return stylelint.lint({ ...options, files: ["(no kept file)"], allowEmptyInput: true });
  // Stylelint globs even a name, and may misread an odd one.
  const odd = files.filter((file) => !isPlain(file));
  const misread =
    odd.length > 0 && (await findMatches(stylelint, { ...options, files: odd })).find(isProtected);
  if (misread) throw new MonoignoreError(`stylelint cannot be told to leave out ${misread}`);
  return stylelint.lint({ ...options, files });
}

/** A run with no rules, in which every file is ignored and so listed unread. */
function findMatches(stylelint: Stylelint, options: LintOptions): Promise<string[]> {
  return withTemporaryFiles(async (make) => {
    const { results } = await stylelint.lint({
      ...options,
      config: { rules: {}, ignoreFiles: ["/**"] },
      configFile: undefined,
      fix: false,
      allowEmptyInput: true,
      formatter: () => "",
      // With its cache off, Stylelint deletes the cache file, so it must not be given the user's.
      cache: false,
      cacheLocation: make("cache"),
    });
    return results.flatMap(({ source }) => (source ? [platform.resolve(source)] : []));
  });
}
