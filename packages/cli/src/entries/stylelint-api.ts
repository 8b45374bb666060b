import { createHostedJudge } from "@monoignore/adapter";
import { createEditorApi } from "@monoignore/stylelint";
import { profiles } from "../adapters";

/** What the package's `stylelint-api` folder exports, given that folder. */
export function createStylelintApi(folder: string): object {
  return createEditorApi(folder, createHostedJudge("stylelint", profiles));
}
