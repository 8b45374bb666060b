import type { Adapter } from "@monoignore/adapter";
import { CONFIG_FILE, profile } from "./prettier-profile";

export { createEditorApi } from "./prettier-for-editors";
export { addHook } from "./hook/add-hook";

export const adapter: Adapter = {
  profile,
  title: "Prettier",
  usualArguments: "--write .",
  configFile: CONFIG_FILE,
  manifests: ["package.json"],
  ignoreFilesBeforeHook: [".gitignore", ".prettierignore"],
  loadRunner: () => import("./runner"),
  loadSetup: () => import("./setup"),
  loadTriggers: () => import("./prettier-triggers"),
};
