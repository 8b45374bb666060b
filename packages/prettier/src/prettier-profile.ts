import type { Profile } from "@monoignore/core";

export const profile: Profile = {
  name: "prettier",
  ignoreFiles: [".prettierignore"],
  builtIn: ["node_modules/", ".hg/", ".svn/", ".sl/", ".jj/"],
  ignoreCase: true,
};

export const CONFIG_FILE =
  /^(\.prettierrc(\.(json5?|ya?ml|toml|[cm]?[jt]s))?|prettier\.config\.[cm]?[jt]s)$/;
