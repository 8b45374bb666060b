import type { Pattern, Piece } from "@monoignore/core";
import { spellClass } from "./spell-class";

export interface Spelled {
  readonly lines: readonly string[];
  /** False if an exclusion had to be made wider, or a `!` narrower. */
  readonly isExact: boolean;
}

/** CSharpier's escapes fail in some places and not in others, so these become wildcards. */
const UNSPEAKABLE = /[\]*?\\^\0-\x1f]/;
/** CSharpier drops colons from a path, and cannot read a name that is not UTF-8. */
const UNSEEN = /[:\udc80-\udcff]/u;
const SPACE = /[\s\x85]/;
const BEYOND_ASCII = "*[^ -~]*";

/** Spells a rule in the part of the syntax that CSharpier reads as git does. Never exposes more. */
export function spell({ negated, directoryOnly, names }: Pattern): Spelled {
  const spelled = names.map((name, index) =>
    name === "**"
      ? { text: name, isExact: true }
      : spellName(name, negated, index === 0, index === names.length - 1),
  );
  const texts = spelled.map(({ text }) => text);
  if (texts.includes(undefined)) return { lines: [], isExact: false };

  // Git lets `??` match "é". So a second line covers whatever such wildcards might match.
  const loose = names.map((name) => !negated && name !== "**" && countsBytes(name) && name);
  const isAlone = loose.filter(Boolean).length === 1;
  const widened = loose.map((name, at) => (!name ? texts[at] : isAlone ? beyondAscii(name) : "*"));
  const further = loose.some(Boolean) ? [widened] : [];

  // With a slash in it, a rule is tried on the whole path and not on each name.
  const lines = [texts, ...further].map(
    (parts) =>
      (negated ? "!" : "") +
      (parts[0] === "**" ? "" : "/") +
      parts.join("/") +
      (directoryOnly ? "/" : ""),
  );
  return { lines, isExact: further.length === 0 && spelled.every(({ isExact }) => isExact) };
}

/**
 * The text is undefined for a `!` rule that CSharpier's syntax cannot express. That rule is left
 * out.
 */
function spellName(name: readonly Piece[], negated: boolean, isFirst: boolean, isLast: boolean) {
  const pieces = name.map((piece, index) => {
    if (piece.kind === "star") return { text: "*", isExact: true };
    if (piece.kind === "byte") return spellClass(piece, negated);
    const isTrimmed =
      (isFirst && isAllSpace(name.slice(0, index + 1))) ||
      (isLast && isAllSpace(name.slice(index)));
    const { spellings } = piece;
    const character = spellings[0]!;
    const wildcard = isTrimmed || UNSEEN.test(character) ? "*" : UNSPEAKABLE.test(character) && "?";
    if (wildcard) return { text: negated ? undefined : wildcard, isExact: false };
    const needsClass = spellings.length > 1 || character === "[";
    return { text: needsClass ? `[${spellings.join("")}]` : character, isExact: true };
  });
  const texts = pieces.map(({ text }) => text);
  return {
    text: texts.includes(undefined) ? undefined : texts.join("").replace(/\*+/g, "*"),
    isExact: pieces.every(({ isExact }) => isExact),
  };
}

function isAllSpace(pieces: readonly Piece[]): boolean {
  return pieces.every((piece) => piece.kind === "character" && SPACE.test(piece.spellings[0]!));
}

const isWide = (piece: Piece) => piece.kind === "byte" && piece.others !== "none";

/** Whether two wildcards may share one character between them. */
function countsBytes(name: readonly Piece[]): boolean {
  const solid = name.filter(({ kind }) => kind !== "star");
  return solid.some((piece, index) => index > 0 && isWide(piece) && isWide(solid[index - 1]!));
}

/** Keeps what comes before the first such wildcard and after the last. */
function beyondAscii(name: readonly Piece[]): string {
  const start = spellName(name.slice(0, name.findIndex(isWide)), false, true, false).text;
  const end = spellName(name.slice(name.findLastIndex(isWide) + 1), false, false, true).text;
  return `${start}${BEYOND_ASCII}${end}`.replace(/\*+/g, "*");
}
