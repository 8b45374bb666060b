// Asks Stylelint which syntax and rules apply to a file, to learn whether --since can leave an
// unchanged file out. Whatever is not known to read only the linted file may read anything.

import {
  COUNTS_ALL_WARNINGS,
  lastValueOf,
  lookUpRule,
  mayReadOtherFiles,
  requireFormatter,
  type ConfigProbe,
  type Dependence,
} from "@monoignore/adapter";
import { isDirectory } from "@monoignore/core";
import { rules as KNOWN_RULES } from "./known-stylelint-rules.json";
import { resolveConfig } from "./stylelint-config";
import type { Config } from "./stylelint-package";

/** Matches the name or path of each custom syntax that reads only the linted file. */
const ONE_FILE_SYNTAX = /(^|[/\\])(postcss-(scss|sass|less|html)|sugarss)($|[/\\])/;

/**
 * Matches the endings of files that may hold styles. Stylelint returns a config for any file at
 * all, so it is asked only about these, and about the endings that the command line names.
 */
const USUAL_ENDING = /^(p?css|postcss|s[ac]ss|less|sss|styl|html|vue|svelte|astro)$/;

/** Matches a glob that spells out its endings, as `*.css` and `*.{css,scss}` do. */
const PLAIN_ENDING = /\.(\w+|\{[\w,]+\})$/;

export const openStylelint: ConfigProbe["open"] = (given) => {
  const formatter = requireFormatter("stylelint");
  const syntax = lastValueOf(given, "custom-syntax");
  const limit = lastValueOf(given, "max-warnings", "mw");
  const named = new Set(given.targets.flatMap((word) => word.split(/\W/)));
  // A target such as `src`, `src/**` or `*.[jt]s` may take files of any type.
  const takesAnyType = given.targets.some(
    (word) => isDirectory(word) || (/^(?!!).*[*?[{(]/.test(word) && !PLAIN_ENDING.test(word)),
  );
  return async (file) => {
    const ending = file.slice(file.lastIndexOf(".") + 1);
    if (!takesAnyType && !USUAL_ENDING.test(ending) && !named.has(ending)) return undefined;
    const config = await resolveConfig({ formatter, given }, file);
    if (Number(limit ?? config?.maxWarnings) > 0) return [COUNTS_ALL_WARNINGS];
    return config && findWhatConfigReads(config, syntax ?? config.customSyntax);
  };
};

function findWhatConfigReads({ rules = {}, ...config }: Config, syntax: unknown): Dependence[] {
  // A syntax that is given as an object has no name to check. It is trusted, because the common
  // shared configs for SCSS give theirs that way.
  if (typeof syntax === "string" && !ONE_FILE_SYNTAX.test(syntax))
    return [mayReadOtherFiles(`the syntax ${syntax}`)];
  if (config.processors?.length) return [mayReadOtherFiles("a processor")];
  if (config.referenceFiles) return [mayReadOtherFiles("a rule with referenceFiles")];
  return Object.entries(rules).flatMap(([id, setting]) => {
    const [, plugin = "", rule = id] = /^(.*)\/(.*)$/.exec(id) ?? [];
    const on = [setting].flat()[0] === null ? "nothing" : lookUpRule(KNOWN_RULES, plugin, rule);
    return on === "nothing" ? [] : mayReadOtherFiles(`the rule ${id}`, on);
  });
}
