import type { Adapter } from "@monoignore/adapter";
import { commands } from "./commands";
import { skipsByItself } from "./generated";
import { CONFIG_FILE, profile } from "./profile";

export const adapter: Adapter = {
  profile,
  title: "CSharpier",
  usualArguments: "format .",
  configFile: CONFIG_FILE,
  manifests: ["package.json", "dotnet-tools.json"],
  isEvidence: (name, read) =>
    /\.(csproj|props|targets)$/i.test(name) && /CSharpier\.MsBuild/i.test(read()),
  skipsByItself,
  loadRunner: () => import("./runner"),
  loadSetup: () => import("./setup"),
  loadExporter: () => import("./export"),
  loadTriggers: () => import("./triggers"),
  commands,
};
