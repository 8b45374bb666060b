import type { Setup } from "@monoignore/adapter";
import { createHookSetup } from "@monoignore/setup";
import { createPlainFilter, findLine, isConfig } from "./configs";
import { offerEditorSetting } from "./editor";
import { plan } from "./plan";
import { review } from "./review";
import { versions } from "../versions";

export const setup: Setup = {
  ...createHookSetup({
    name: "prettier",
    title: "Prettier",
    versions,
    oldestForHook: "2.8",
    sideEffect:
      "A generator that formats its own ignored output with Prettier, as Changesets does a changelog, no longer gets it formatted.",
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
  review,
};
