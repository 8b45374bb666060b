import { toByteString } from "../text/bytes";

/** `git` folds as `core.ignoreCase` does, ASCII only; `unicode` folds as Prettier does. */
export type CaseMode = "exact" | "git" | "unicode";

const UPPER_OR_NON_ASCII = /[^\0-@[-\x7f]/;

/** The form in which names meet patterns: bytes, in lower case unless the mode is exact. */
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
