import { createHostedJudge } from "@monoignore/adapter";
import { createEditorApi } from "@monoignore/prettier";
import { profiles } from "../adapters";

/**
 * Builds the module that editors load from `monoignore/prettier-api` in place of Prettier. `folder`
 * is the path of that folder.
 */
export function createPrettierApi(folder: string): object {
  return createEditorApi(folder, createHostedJudge("prettier", profiles));
}
