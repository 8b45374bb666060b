import { readHelp, type NodePackage, type Versions } from "@monoignore/adapter";
import { findFileUp } from "@monoignore/core";
import { NEWEST_TESTED } from "./config-entry";

/**
 * Even a tested version takes the public route in eslintrc mode, which the runner checks
 * separately.
 */
export const versions: Versions = {
  name: "eslint",
  oldestMajor: 8,
  isTested: (version) => parseInt(version) >= 9 && parseInt(version) <= NEWEST_TESTED,
  execArguments: '"**/*.js" -- eslint',
};

/** ESLint 8 knows only the first three of these names for a flat config. */
export const FLAT_CONFIGS = ["js", "mjs", "cjs", "ts", "mts", "cts"].map(
  (end) => `eslint.config.${end}`,
);

/** Tells whether ESLint will read flat configs, and not eslintrc files. */
export function usesFlatConfig(eslint: NodePackage, cwd: string): boolean {
  const major = parseInt(eslint.version);
  const wish = process.env.ESLINT_USE_FLAT_CONFIG;
  if (major > 8) return major > 9 || wish !== "false";
  if (wish === "false") return false;
  if (wish !== "true" && !findFileUp(FLAT_CONFIGS.slice(0, 3), cwd)) return false;
  // The releases before 8.57 differ in what switches the mode, so their help is asked. It lists
  // only the flags of the mode that is in force.
  return eslint.version.startsWith("8.57.") || !readHelp(eslint).includes("--no-eslintrc");
}
