import { defineVersions, requireNodePackage } from "@monoignore/adapter";

export const versions = defineVersions({
  name: "stylelint",
  oldestMajor: 14,
  isTested: (version) => /^1[678]\./.test(version),
  execArguments: '"**/*.css" -- stylelint',
});

/** The user's Stylelint, if the runner serves it. */
export const requireStylelint = (cwd: string) => requireNodePackage("stylelint", 16, cwd, 18);
