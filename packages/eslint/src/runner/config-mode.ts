import { readHelp, type NodePackage } from "@monoignore/adapter";
import { findFileUp } from "@monoignore/core";

export const FLAT_CONFIGS = ["js", "mjs", "cjs", "ts", "mts", "cts"].map(
  (ending) => `eslint.config.${ending}`,
);

/** Whether ESLint will read flat configs, and not eslintrc files. */
export function usesFlatConfig(eslint: NodePackage, cwd: string): boolean {
  const major = parseInt(eslint.version);
  const wish = process.env.ESLINT_USE_FLAT_CONFIG;
  if (major > 8) return major > 9 || wish !== "false";
  if (wish === undefined && !findFileUp(FLAT_CONFIGS, cwd)) return false;
  // The releases of version 8 differ in what switches the mode. Each lists only that mode's flags.
  return !readHelp(eslint).includes("--no-eslintrc");
}
