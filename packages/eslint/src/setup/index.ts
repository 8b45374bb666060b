import type { Setup } from "@monoignore/adapter";
import { createHookSetup } from "@monoignore/setup";
import { CONFIG_FILE } from "../eslint-profile";
import { plan } from "./plan";
import { review } from "./review";
import { versions } from "../versions";

export const setup: Setup = {
  ...createHookSetup({
    name: "eslint",
    title: "ESLint",
    versions,
    oldestForHook: "9.0",
    verb: { present: "lints", past: "linted" },
    probe: "eslint-probe",
    // A `!` after the hook can expose a single file, and a question costs microseconds.
    filesPerKind: 2000,
    entersIgnoredFolders: false,
    nearestConfigSince: 10,
    configFlags: ["--config", "-c"],
    isConfig: (_, name) => CONFIG_FILE.test(name),
    createPlainFilter: () => (path) => /(^|\/)node_modules(\/|$)/.test(path),
    plan,
    advice: "Make `monoignore()` from monoignore/eslint its last entry",
    // Where a config has the hook and fails all the same, a `!` after it is the likely cause.
    findLine(_, text) {
      const negation = /\bmonoignore\(\)[^]*?["']!/.exec(text);
      return text.slice(0, negation ? negation.index + negation[0].length : 0).split("\n").length;
    },
  }),
  review,
};
