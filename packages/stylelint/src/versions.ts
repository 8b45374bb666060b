import { defineVersions } from "@monoignore/adapter";

export const versions = defineVersions({
  name: "stylelint",
  oldestMajor: 14,
  isTested: (version) => /^1[678]\./.test(version),
  execArguments: '"**/*.css" -- stylelint',
});
