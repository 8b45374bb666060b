// Asks Prettier which plugins apply to a file, to learn whether --since can leave an unchanged file
// out. A plugin that is not listed here may read anything.

import { createRequire } from "node:module";
import {
  disableConfigHook,
  lastValueOf,
  mayReadOtherFiles,
  requireFormatter,
  type ConfigProbe,
} from "@monoignore/adapter";
import { platform } from "@monoignore/core";
import { importPrettier } from "./prettier-package";
import { profile } from "./prettier-profile";
import { pluginOptionsOf } from "./runner/prettier-arguments";

/** Matches the name or path of each plugin whose result does not depend on other source files. */
const ONE_FILE_PLUGIN =
  /(^|[/\\])(@prettier[/\\]plugin-\w+|prettier-plugin-(astro|packagejson|sh|sort-imports|svelte|tailwindcss))($|[/\\])/;

export const openPrettier: ConfigProbe["open"] = async (given) => {
  disableConfigHook(profile.name);
  const installed = requireFormatter("prettier");
  const prettier = await importPrettier(installed);
  // Prettier 2 loads the plugins that it finds in `node_modules`, which no option lists.
  if (parseInt(installed.version) < 3) await prettier.getSupportInfo(pluginOptionsOf(given));
  const isUnknown = (name: string) => !ONE_FILE_PLUGIN.test(name);
  const unknownFound = Object.keys(createRequire(installed.bin).cache)
    .filter((file) => /\/node_modules\/(@[^/]+\/)?prettier-plugin-/.test(platform.toSlashes(file)))
    .find(isUnknown);
  const config = lastValueOf(given, "config", "config-path") || undefined;

  const tried = new Set<string>();
  return async (path) => {
    const file = path.endsWith("/") ? `${path}sample.js` : path;
    const options =
      config === "false"
        ? null
        : await prettier.resolveConfig(file, { config, editorconfig: true });
    const { plugins = [] } = pluginOptionsOf(given, options);
    const names = plugins.map((plugin) => (typeof plugin === "string" ? plugin : "with no name"));
    const unknown = names.find(isUnknown) ?? unknownFound;
    if (unknown) return [mayReadOtherFiles(`the plugin ${unknown}`)];
    if (plugins.length === 0) return [];

    // A plugin such as Tailwind's loads its own config only when it first formats something.
    const key = JSON.stringify([platform.dirname(file), options]);
    if (!tried.has(key))
      await prettier.format("a", { ...options, plugins, parser: "babel", filepath: file });
    tried.add(key);
    return [];
  };
};
