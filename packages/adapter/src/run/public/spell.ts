// Formatters read a backslash in a pattern in many ways, and some not at all. So a special
// character is escaped as a class, such as `[*]`, which all read alike in gitignore syntax and in
// globs.

/**
 * The characters that cannot stand even in a class, and a narrow range around each. A pattern with
 * one of these may match another name too.
 */
const RANGES: Readonly<Record<string, string>> = {
  "\n": "\t-\v",
  "\r": "\f-\x0e",
  "\u2028": "\u2027-\u202a",
  "\u2029": "\u2027-\u202a",
  "*": ")-+",
  "?": ">-@",
  "\\": "Z-_",
  "!": ' -"',
  "{": "z-|",
};

export type Syntax = "gitignore" | "glob";

const SPECIAL: Record<Syntax, RegExp> = {
  gitignore: /[\n\r\u2028\u2029*?\\[]|(?<=^|\/)\s|\s(?=\/|$)/g,
  glob: /[\n\r\u2028\u2029*?\\[{(]|^[!#\s]|\s$/g,
};

/** A pattern for one path. In gitignore syntax, it needs a `/` in front. */
export function spellPath(path: string, syntax: Syntax): string {
  return path.replace(SPECIAL[syntax], (special) => `[${RANGES[special] ?? special}]`);
}

/** All that `spellPath(path)` matches, if that is more than the path in any letter case. */
export function findLooseMatcher(path: string, syntax: Syntax): RegExp | undefined {
  const places = new Set([...path.matchAll(SPECIAL[syntax])].map(({ index }) => index));
  const rangeAt = (index: number) => (places.has(index) ? RANGES[path[index]!] : undefined);
  if (![...places].some(rangeAt)) return undefined;
  const source = path.replace(/[^]/g, (unit, index: number) => {
    const range = rangeAt(index);
    return range ? `[${range}]` : `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return new RegExp(`^${source}/?$`, syntax === "gitignore" ? "i" : "");
}

/** Whether a name or path means itself anywhere in a pattern, also in braces and parentheses. */
export const isPlain = (text: string) => /^[\p{L}\p{N}_.~=%/-]+$/u.test(text);
