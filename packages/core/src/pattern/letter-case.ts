import { toByteString } from "../text/file-names";

/**
 * How rules compare letter case. `exact` is case-sensitive. `git` is case-insensitive for ASCII
 * letters only, like `core.ignoreCase`. `unicode` is case-insensitive for all letters.
 */
export type CaseMode = "exact" | "git" | "unicode";

const UPPER_OR_NON_ASCII = /[^\0-@[-\x7f]/;

/**
 * Converts a file name to the form that patterns are matched against: one character for each byte,
 * and in lower case unless the mode is `exact`.
 */
export function toKey(name: string, mode: CaseMode): string {
  if (mode === "exact") return toByteString(name);
  if (!UPPER_OR_NON_ASCII.test(name)) return name;
  return toByteString(lowerAscii(mode === "unicode" ? lowerNonAscii(name) : name));
}

export function lowerAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function lowerNonAscii(text: string): string {
  return text.replace(/[^\0-\x7f]/gu, (character) => {
    const lower = character.toLowerCase();
    return lower.length === character.length ? lower : character;
  });
}
