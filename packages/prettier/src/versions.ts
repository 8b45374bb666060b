import { defineVersions } from "@monoignore/adapter";

export const versions = defineVersions({
  name: "prettier",
  oldestMajor: 2,
  isTested: (version) => /^(3\.(\d|10)\.\d+|4\.0\.0-alpha\.13)$/.test(version),
  execArguments: '"**/*.js" -- prettier --list-different',
});
