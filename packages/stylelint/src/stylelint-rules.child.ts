import { findFormatter, serveRuleProbe, valuesOfFlags, type Dependence } from "@monoignore/adapter";

import { importStylelint } from "./stylelint-package";

interface Config {
  readonly rules?: Readonly<Record<string, unknown>>;
  readonly customSyntax?: unknown;
  readonly processors?: readonly unknown[];
  readonly referenceFiles?: unknown;
  readonly maxWarnings?: number;
}

/** Stylelint's own rules, which have no prefix, and those of plugins that look at one file only. */
const ONE_FILE_RULE = /^((scss|order|@stylistic)\/)?[^/]+$/;
const ONE_FILE_SYNTAX = /(^|[/\\])(postcss-(scss|sass|less|html)|sugarss)($|[/\\])/;

/** Stylelint has a config for any file, so it is asked only about those that may hold styles. */
const USUAL_ENDING = /^(p?css|postcss|s[ac]ss|less|sss|styl|html|vue|svelte|astro)$/;

serveRuleProbe(async (args) => {
  if (Number(valuesOfFlags(args, ["--max-warnings", "--mw"]).at(-1)) > 0)
    return "--max-warnings counts over all files";
  const stylelint = findFormatter("stylelint", process.cwd());
  if (!stylelint) throw new Error("Stylelint is not installed");
  const { resolveConfig } = await importStylelint(stylelint);
  const configFile = valuesOfFlags(args, ["--config", "-c"]).at(-1);
  const syntax = valuesOfFlags(args, ["--custom-syntax"]).at(-1);
  const named = new Set(args.flatMap((word) => word.split(/\W/)));

  return async (file) => {
    const ending = file.slice(file.lastIndexOf(".") + 1);
    if (!USUAL_ENDING.test(ending) && !named.has(ending)) return [];
    const config = await resolveConfig(file, { configFile });
    return config
      ? findWhatConfigReads({ ...config, customSyntax: syntax ?? config.customSyntax })
      : [];
  };
});

function findWhatConfigReads({ rules = {}, customSyntax, ...config }: Config): Dependence[] {
  if (config.maxWarnings) return [{ on: "anything", reason: "maxWarnings counts over all files" }];
  const others = Object.keys(rules).filter(
    (id) => [rules[id]].flat()[0] !== null && !ONE_FILE_RULE.test(id),
  );
  // A syntax that is given as an object has no name. The shared configs for SCSS give theirs so.
  const isKnownSyntax = typeof customSyntax !== "string" || ONE_FILE_SYNTAX.test(customSyntax);
  const unknown = [
    ...others.filter((id) => id !== "prettier/prettier").map((id) => `the rule ${id}`),
    ...(isKnownSyntax ? [] : [`the syntax ${customSyntax}`]),
    ...(config.processors?.length ? ["a processor"] : []),
    ...(config.referenceFiles ? ["a rule with referenceFiles"] : []),
  ];
  const describe = (what: string, on: Dependence["on"]) => ({
    on,
    reason: `${what} may read other files`,
  });
  if (unknown[0]) return [describe(unknown[0], "anything")];
  return others.map((id) => describe(`the rule ${id}`, "prettier"));
}
