import { createHostedJudge } from "@monoignore/adapter";
import { createEditorApi } from "@monoignore/stylelint";
import { profiles } from "../adapters";

/**
 * Builds the module that editors load from `monoignore/stylelint-api` in place of Stylelint.
 * `folder` is the path of that folder.
 */
export function createStylelintApi(folder: string): object {
  return createEditorApi(folder, createHostedJudge("stylelint", profiles));
}
