import type { Adapter } from "@monoignore/adapter";
import { CONFIG_FILE, profile, USUAL_ARGUMENTS } from "./profile";

export { createEditorApi } from "./editor/api";

export const adapter: Adapter = {
  profile,
  title: "Stylelint",
  usualArguments: USUAL_ARGUMENTS,
  configFile: CONFIG_FILE,
  manifests: ["package.json"],
  loadRunner: () => import("./runner"),
  loadSetup: () => import("./setup"),
  loadTriggers: () => import("./triggers"),
};
