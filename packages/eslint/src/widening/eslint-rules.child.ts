import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import {
  findFormatter,
  serveRuleProbe,
  standHookDown,
  valuesOfFlags,
  type Dependence,
} from "@monoignore/adapter";
import { profile } from "../eslint-profile";
import { findWhatConfigReads, findRulesInComments, type Config } from "./dependences";

interface EngineClass {
  new (options: object): { calculateConfigForFile(file: string): Promise<Config | undefined> };
  readonly configType?: string;
}

const ADDS_RULES = /^--(plugin|parser|parser-options|rulesdir|no-eslintrc)(=|$)/;

serveRuleProbe(async (args) => {
  const values = (...flags: string[]) => valuesOfFlags(args, flags);
  if (Number(values("--max-warnings").at(-1)) > 0) return "--max-warnings counts over all files";
  const flag =
    args.find((word) => ADDS_RULES.test(word)) ??
    (values("--rule").join().includes("/") && "--rule");
  if (flag) return `${flag} may bring rules that read other files`;

  standHookDown(profile.name);
  const eslint = findFormatter("eslint", process.cwd());
  if (!eslint) throw new Error("ESLint is not installed");
  const api = createRequire(eslint.bin)("eslint") as {
    ESLint: EngineClass;
    loadESLint?: () => Promise<EngineClass>;
  };
  const ESLint = (await api.loadESLint?.()) ?? api.ESLint;
  const endings = values("--ext").flatMap((list) => list.split(","));
  const isFlat = ESLint.configType === "flat";
  const engine = new ESLint({
    overrideConfigFile:
      values("--config", "-c").at(-1) ?? (args.includes("--no-config-lookup") || null),
    ignore: !args.includes("--no-ignore"),
    ...(values("--flag").length > 0 && { flags: values("--flag") }),
    ...(isFlat &&
      endings.length > 0 && { overrideConfig: { files: endings.map((it) => `**/*${it}`) } }),
  });

  // Files with the same settings share one config object.
  const known = new WeakMap<Config, Dependence[]>();
  return async (file) => {
    const config = await engine.calculateConfigForFile(file).catch(forgiveNoConfig);
    if (!config) return [];
    const hasPlugins = Object.keys(config.plugins ?? {}).some((prefix) => prefix !== "@");
    const turnedOn = hasPlugins ? findRulesInComments(readFileSync(file, "latin1")) : [];
    if (turnedOn.length > 0) return findWhatConfigReads(config, turnedOn);
    return known.get(config) ?? known.set(config, findWhatConfigReads(config)).get(config)!;
  };
});

/** A file that has no config above it has no rules either. */
function forgiveNoConfig(error: { messageTemplate?: string }): undefined {
  if (!/^(config-file-missing|no-config-found)$/.test(error.messageTemplate ?? ""))
    throw error as Error;
}
