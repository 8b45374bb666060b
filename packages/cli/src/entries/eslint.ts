import { createHostedJudge } from "@monoignore/core/hosted";
import { createConfigEntry } from "@monoignore/eslint/hook";
import { profiles } from "../profiles";

/** A flat-config entry that makes ESLint skip what monoignore ignores. */
export function monoignore(): { name: string; ignores: string[] } {
  return createConfigEntry(createHostedJudge("eslint", profiles).isOffLimits);
}
