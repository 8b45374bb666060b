import { createHostedJudge } from "@monoignore/adapter";
import { createConfigEntry } from "@monoignore/eslint";
import { profiles } from "../adapters";

/**
 * Returns an entry for ESLint's flat config that makes ESLint skip the files that monoignore
 * ignores. Put it last.
 */
export function monoignore(): { name: string; ignores: string[] } {
  return createConfigEntry(createHostedJudge("eslint", profiles));
}
