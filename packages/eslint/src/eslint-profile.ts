import type { Profile } from "@monoignore/core";

export const profile: Profile = {
  name: "eslint",
  ignoreFiles: [".eslintignore"],
  builtIn: ["node_modules/"],
  ignoreCase: true,
};

export const CONFIG_FILE = /^eslint\.config\.[cm]?[jt]s$/;
