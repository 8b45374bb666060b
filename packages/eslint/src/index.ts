import type { Adapter } from "@monoignore/adapter";
import { CONFIG_FILE, profile } from "./eslint-profile";

export { createConfigEntry } from "./config-hook";

export const adapter: Adapter = {
  profile,
  title: "ESLint",
  usualArguments: "--fix .",
  configFile: CONFIG_FILE,
  manifests: ["package.json"],
  loadRunner: () => import("./runner"),
  loadSetup: () => import("./setup"),
  loadTriggers: () => import("./eslint-triggers"),
};
