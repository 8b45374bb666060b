import type { Adapter } from "@monoignore/adapter";
import { CONFIG_FILE, profile, USUAL_ARGUMENTS } from "./stylelint-profile";

export { createEditorApi } from "./stylelint-for-editors";

export const adapter: Adapter = {
  profile,
  title: "Stylelint",
  usualArguments: USUAL_ARGUMENTS,
  configFile: CONFIG_FILE,
  manifests: ["package.json"],
  loadRunner: () => import("./runner"),
  loadSetup: () => import("./setup"),
  loadTriggers: () => import("./stylelint-triggers"),
};
