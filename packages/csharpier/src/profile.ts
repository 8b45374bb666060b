import type { Profile } from "@monoignore/core";

export const profile: Profile = {
  name: "csharpier",
  ignoreFiles: [".csharpierignore"],
  builtIn: ["node_modules/", "bin/", "obj/"],
};

export const CONFIG_FILE = /^\.csharpierrc(\.(json|ya?ml))?$/;
