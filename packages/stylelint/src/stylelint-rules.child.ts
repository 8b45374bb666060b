import {
  findFormatter,
  lookUpRule,
  serveRuleProbe,
  valuesOfFlags,
  type Dependence,
} from "@monoignore/adapter";
import { importStylelint } from "./stylelint-package";
import { rules as KNOWN_RULES } from "./known-stylelint-rules.json";

interface Config {
  readonly rules?: Readonly<Record<string, unknown>>;
  readonly customSyntax?: unknown;
  readonly processors?: readonly unknown[];
  readonly referenceFiles?: unknown;
  readonly maxWarnings?: number;
}

/** Matches the name or path of each custom syntax that reads only the linted file. */
const ONE_FILE_SYNTAX = /(^|[/\\])(postcss-(scss|sass|less|html)|sugarss)($|[/\\])/;

/**
 * Matches the endings of files that may hold styles. Stylelint returns a config for any file at
 * all, so it is asked only about these.
 */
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

function readsOneFile(id: string): boolean {
  const [, prefix = "", rule = id] = /^(.*)\/(.*)$/.exec(id) ?? [];
  return lookUpRule(KNOWN_RULES, prefix, rule) === "nothing";
}

function findWhatConfigReads({ rules = {}, customSyntax, ...config }: Config): Dependence[] {
  if (config.maxWarnings) return [{ on: "anything", reason: "maxWarnings counts over all files" }];
  const others = Object.keys(rules).filter(
    (id) => [rules[id]].flat()[0] !== null && !readsOneFile(id),
  );
  // A syntax that is given as an object has no name to check. It is trusted, because the common
  // shared configs for SCSS give theirs that way.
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
  return others.map((id) => describe(`the rule ${id}`, "formatter"));
}
