import { createHostedJudge } from "@monoignore/adapter";
import { createConfigEntry } from "@monoignore/eslint";
import { profiles } from "../adapters";

/** A flat-config entry that makes ESLint skip what monoignore ignores. */
export function monoignore(): { name: string; ignores: string[] } {
  return createConfigEntry(createHostedJudge("eslint", profiles));
}
