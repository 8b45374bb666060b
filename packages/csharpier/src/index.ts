import type { Adapter } from "@monoignore/adapter";
import { CONFIG_FILE, profile } from "./profile";

export const adapter: Adapter = {
  profile,
  title: "CSharpier",
  usualArguments: "format .",
  configFile: CONFIG_FILE,
  manifests: ["package.json", "dotnet-tools.json"],
  loadRunner: () => import("./runner/run"),
  loadSetup: () => import("./setup"),
  loadStakes: () => import("./stakes"),
};
