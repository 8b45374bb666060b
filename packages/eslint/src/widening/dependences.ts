import type { Dependence } from "@monoignore/adapter";
import { isRecord } from "@monoignore/core";
import { isOneFileParser, whatRuleReads } from "./known-rules";

interface Named {
  readonly name?: string;
  readonly meta?: { readonly name?: string };
}

type ParserOptions = Record<"project" | "projectService" | "programs" | "parser", unknown>;

interface Parsing {
  /** A path in an eslintrc config. */
  readonly parser?: Named | string | null;
  readonly parserOptions?: Partial<ParserOptions>;
}

/** What `calculateConfigForFile` gives, for a flat config or an eslintrc one. */
export interface Config extends Parsing {
  readonly languageOptions?: Parsing;
  readonly plugins?: Readonly<Record<string, Named & { readonly languages?: object }>> | string[];
  readonly language?: object;
  readonly processor?: Named | string;
  readonly rules?: Readonly<Record<string, unknown>>;
}

/** A comment that configures rules, such as one that starts with `eslint import/named: 2`. */
const RULES_COMMENT = /(?:\/\*|<!--)\s*eslint\s[^]*?(?:\*\/|-->)/g;

const nameOf = (part: Named | string) =>
  typeof part === "string" ? part : (part.meta?.name ?? part.name ?? "with no name");

/** What a config reads besides the linted file: at most one dependence of each kind. */
export function findWhatConfigReads(
  config: Config,
  turnedOn: readonly string[] = [],
): Dependence[] {
  const { parser, parserOptions = {} } = config.languageOptions ?? config;
  const { project, projectService, programs, parser: inner } = parserOptions;
  const plugins = Array.isArray(config.plugins) ? {} : (config.plugins ?? {});
  const found = new Map<Dependence["on"], string>();
  const note = (on: Dependence["on"] | "nothing", what: string) => {
    if (on !== "nothing" && !found.has(on)) found.set(on, `${what} may read other files`);
  };

  if (project || projectService || programs) note("sources", "linting with types");
  // Vue's parser hands scripts to another one, or to one for each language.
  const isMap = isRecord(inner) && !inner.parse && !inner.parseForESLint;
  for (const each of [parser, ...(isMap ? Object.values(inner) : [inner])] as Parsing["parser"][])
    if (each && !isOneFileParser(nameOf(each))) note("anything", `the parser ${nameOf(each)}`);
  if (config.processor && !/^(eslint-plugin-)?vue\b/.test(nameOf(config.processor)))
    note("anything", `the processor ${nameOf(config.processor)}`);
  for (const [prefix, { languages = {}, meta }] of Object.entries(plugins))
    if (prefix !== "@" && Object.values(languages).includes(config.language))
      note(whatRuleReads(meta?.name ?? prefix, ""), `the language of ${prefix}`);

  const isOn = (setting: unknown) => ![0, "off"].includes([setting].flat()[0] as string);
  const rules = Object.entries(config.rules ?? {}).filter(([, setting]) => isOn(setting));
  for (const id of [...rules.map(([id]) => id), ...turnedOn]) {
    // ESLint's own rules have no prefix, and read nothing.
    const [, prefix, rule] = /^(@.*|[^/]*)\/(.*)$/.exec(id) ?? [];
    if (prefix) note(whatRuleReads(plugins[prefix]?.meta?.name ?? prefix, rule!), `the rule ${id}`);
  }
  return Array.from(found, ([on, reason]) => ({ on, reason }));
}

/** The rules of plugins that the comments in a file set. */
export function findRulesInComments(text: string): string[] {
  const comments = text.match(RULES_COMMENT) ?? [];
  return comments.flatMap((comment) => comment.match(/[@\w-]+\/[\w/-]+(?=["']?\s*:)/g) ?? []);
}
