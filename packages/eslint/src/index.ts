import type { Adapter } from "@monoignore/adapter";
import { CONFIG_FILE, profile } from "./eslint-profile";

export * from "./hook";

export const adapter: Adapter = {
  profile,
  title: "ESLint",
  usualArguments: "--fix .",
  configFile: CONFIG_FILE,
  manifests: ["package.json"],
  loadRunner: () => import("./runner"),
  loadSetup: () => import("./setup"),
  loadTriggers: () => import("./triggers"),
};
