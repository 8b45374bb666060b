import { defineVersions } from "@monoignore/adapter";
import { NEWEST_TESTED } from "./config-entry";

/** The eslintrc mode of version 9 takes the public route too. */
export const versions = defineVersions({
  name: "eslint",
  oldestMajor: 8,
  isTested: (version) => parseInt(version) >= 9 && parseInt(version) <= NEWEST_TESTED,
  execArguments: '"**/*.js" -- eslint',
});
