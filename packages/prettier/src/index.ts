import type { Adapter } from "@monoignore/adapter";
import { CONFIG_FILE, profile } from "./prettier-profile";

export { createEditorApi } from "./editor/api";
export * from "./hook";

export const adapter: Adapter = {
  profile,
  title: "Prettier",
  usualArguments: "--write .",
  configFile: CONFIG_FILE,
  manifests: ["package.json"],
  loadRunner: () => import("./runner"),
  loadSetup: () => import("./setup"),
  loadTriggers: () => import("./triggers"),
};
