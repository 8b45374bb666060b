import type { Setup } from "@monoignore/adapter";
import { createHookSetup } from "@monoignore/setup";
import { createPlainFilter, findLine, isConfig } from "./configs";
import { offerEditorSetting } from "./editor";
import { plan } from "./plan";
import { restyle } from "./restyle";

export const setup: Setup = {
  ...createHookSetup({
    name: "prettier",
    title: "Prettier",
    oldestMajor: 3,
    verb: { present: "formats", past: "formatted" },
    probe: "prettier-probe",
    filesPerKind: 1,
    entersIgnoredFolders: true,
    nearestConfigSince: 0,
    configFlags: ["--config"],
    isConfig,
    createPlainFilter,
    plan,
    advice: "Export `withMonoignore(config, import.meta.url)` from a config file there",
    ignoredFolderAdvice: "List its folder in the top's .prettierignore",
    findLine,
    offers: offerEditorSetting,
  }),
  restyle,
};
