import path from "node:path";
import { Invocation, openResolver } from "@monoignore/core";

/** The packages below the adapters cannot import the real profiles, so their tests use these. */
const profiles = ["prettier", "eslint"].map((name) => ({
  name,
  ignoreFiles: [`.${name}ignore`],
  builtIn: ["node_modules/"],
  ignoreCase: true,
  projectFileEnding: ".csproj",
}));

const optionsIn = (box, { cwd = ".", ...options } = {}) => ({
  profiles,
  cwd: path.resolve(box.isolate().top, cwd),
  ...options,
});

/** For a scratch repository. `cwd` is relative to its top. */
export const invocationIn = (box, options) => new Invocation(optionsIn(box, options));
export const resolverIn = (box, options) => openResolver(optionsIn(box, options));
export const keptIn = (box, options) => [...resolverIn(box, options).files()];
