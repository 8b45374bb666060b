import type { BuiltInProfile } from "@monoignore/core";

export const IGNORE_FILE = ".stylelintignore";

export const profile: BuiltInProfile = {
  name: "stylelint",
  ignoreFiles: [IGNORE_FILE],
  builtIn: ["node_modules/"],
  ignoreCase: true,
};

export const CONFIG_FILE =
  /^(\.stylelintrc(\.(json|ya?ml|[cm]?js|ts))?|stylelint\.config\.([cm]?js|ts))$/;

/** Stylelint takes every file of a folder for CSS, so a run names a glob. */
export const USUAL_ARGUMENTS = '--fix "**/*.css"';
