import { readHelp, type NodePackage } from "@monoignore/adapter";
import { findFileUp } from "@monoignore/core";

/** ESLint 8 knows only the first three of these endings. */
export const FLAT_CONFIGS = ["js", "mjs", "cjs", "ts", "mts", "cts"].map(
  (ending) => `eslint.config.${ending}`,
);

/** Whether ESLint will read flat configs, and not eslintrc files. */
export function usesFlatConfig(eslint: NodePackage, cwd: string): boolean {
  const major = parseInt(eslint.version);
  const wish = process.env.ESLINT_USE_FLAT_CONFIG;
  if (major > 8) return major > 9 || wish !== "false";
  if (wish === "false") return false;
  if (wish !== "true" && !findFileUp(FLAT_CONFIGS.slice(0, 3), cwd)) return false;
  // Before 8.57, the releases differ in what switches the mode. Each lists only that mode's flags.
  return eslint.version.startsWith("8.57.") || !readHelp(eslint).includes("--no-eslintrc");
}
