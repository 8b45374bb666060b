import { defineVersions } from "@monoignore/adapter";

/** The eslintrc mode of version 9 takes the public route too. */
export const versions = defineVersions({
  name: "eslint",
  oldestMajor: 8,
  isTested: (version) => /^(9|10)\./.test(version),
  execArguments: '"**/*.js" -- eslint',
});
