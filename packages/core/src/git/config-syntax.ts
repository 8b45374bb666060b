import { MonoignoreError } from "../errors";

/** The key is `section.subsection.name`. A name with no `=` has the value null, which means true. */
export type ConfigEntry = readonly [key: string, value: string | null];

const BLANK = /\s+|[#;][^\n]*/y;
const SECTION = /\[([\w.-]+)(?:[ \t]+"((?:[^"\\\n]|\\[^\n])*)")?\]/y;
const NAME = /([a-zA-Z][a-zA-Z0-9-]*)[ \t]*(=|(?=\n)|$)/y;
const ESCAPES: Record<string, string> = {
  "\n": "",
  n: "\n",
  t: "\t",
  b: "\b",
  "\\": "\\",
  '"': '"',
};

export function parseGitConfig(source: string, path: string): ConfigEntry[] {
  const text = source.replaceAll("\r\n", "\n");
  const entries: ConfigEntry[] = [];
  let section = "";
  let at = 0;

  const take = (syntax: RegExp) => {
    syntax.lastIndex = at;
    const match = syntax.exec(text);
    if (match) at = syntax.lastIndex;
    return match;
  };
  const fail = (): never => {
    throw new MonoignoreError(
      `bad git config line ${text.slice(0, at).split("\n").length} in ${path}`,
    );
  };
  const takeValue = () => {
    let value = "";
    let spaces = "";
    let isQuoted = false;
    for (; at < text.length && text[at] !== "\n"; at++) {
      const character = text.charAt(at);
      if (!isQuoted && "#;".includes(character)) break;
      if (!isQuoted && " \t\r".includes(character)) {
        if (value !== "") spaces += character;
        continue;
      }
      value += spaces;
      spaces = "";
      if (character === '"') isQuoted = !isQuoted;
      else value += character === "\\" ? (ESCAPES[text[++at] ?? "\n"] ?? fail()) : character;
    }
    return isQuoted ? fail() : value;
  };

  while (at < text.length) {
    if (take(BLANK)) continue;
    const header = take(SECTION);
    if (header) {
      const subsection = header[2] === undefined ? "" : `.${header[2].replace(/\\(.)/g, "$1")}`;
      section = header[1]!.toLowerCase() + subsection;
    } else {
      const [, name, equals] = take(NAME) ?? fail();
      entries.push([`${section}.${name!.toLowerCase()}`, equals ? takeValue() : null]);
    }
  }
  return entries;
}

/** What `git -c` hands to the programs that it starts, and `GIT_CONFIG_COUNT` with its pairs. */
export function parseEnvironmentConfig(env: NodeJS.ProcessEnv): ConfigEntry[] {
  const entries: ConfigEntry[] = [];
  for (let index = 0; index < Number(env.GIT_CONFIG_COUNT ?? 0); index++) {
    const key = env[`GIT_CONFIG_KEY_${index}`];
    if (key === undefined) throw new MonoignoreError(`GIT_CONFIG_KEY_${index} is not set`);
    entries.push([key, env[`GIT_CONFIG_VALUE_${index}`] ?? ""]);
  }
  for (const [word] of (env.GIT_CONFIG_PARAMETERS ?? "").matchAll(/(?:'[^']*'|\\.|=)+/g)) {
    const setting = word.replace(/'([^']*)'|\\(.)/g, "$1$2");
    const [key, ...value] = setting.split("=");
    entries.push([key!, value.length === 0 || word.endsWith("=") ? null : value.join("=")]);
  }
  const lowerOuterParts = (key: string) =>
    key.replace(/^[^.]*|[^.]*$/g, (part) => part.toLowerCase());
  return entries.map(([key, value]) => [lowerOuterParts(key), value]);
}
