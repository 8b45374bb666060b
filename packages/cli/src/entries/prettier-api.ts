import { createHostedJudge } from "@monoignore/adapter";
import { createEditorApi } from "@monoignore/prettier";
import { profiles } from "../adapters";

/** What the package's `prettier-api` folder exports, given that folder. */
export function createPrettierApi(folder: string): object {
  return createEditorApi(folder, createHostedJudge("prettier", profiles));
}
