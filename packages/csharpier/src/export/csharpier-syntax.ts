import type { Pattern, Piece } from "@monoignore/core";

interface Rendered {
  readonly lines: readonly string[];
  /**
   * False if the lines ignore more than the original rule does, because CSharpier's syntax cannot
   * express it exactly.
   */
  readonly isExact: boolean;
}

/**
 * Characters that cannot be escaped reliably in CSharpier's ignore syntax. They are exported as the
 * wildcard `?`.
 */
const CANNOT_BE_ESCAPED = /[\]*?\\^\0-\x1f]/;
/**
 * Characters that CSharpier never sees when it matches a path: it removes colons, and cannot read
 * bytes that are not UTF-8.
 */
const NEVER_MATCHED = /[:\udc80-\udcff]/u;
const SPACE = /[\s\x85]/;
const BEYOND_ASCII = "*[^ -~]*";

/**
 * Writes a rule as ignore lines that CSharpier reads the way git would. Where that is not possible,
 * the lines ignore more files, never fewer.
 */
export function renderForCsharpier({ negated, directoryOnly, names }: Pattern): Rendered {
  const rendered = names.map((name, index) =>
    name === "**"
      ? { text: name, isExact: true }
      : renderName(name, negated, index === 0, index === names.length - 1),
  );
  const texts = rendered.map(({ text }) => text);
  if (texts.includes(undefined)) return { lines: [], isExact: false };

  // In git, `??` also matches one two-byte character such as "é", but in CSharpier it does not. So
  // a second, looser line is added for such names.
  const loose = names.map((name) => !negated && name !== "**" && countsBytes(name) && name);
  const isAlone = loose.filter(Boolean).length === 1;
  const widened = loose.map((name, at) => (!name ? texts[at] : isAlone ? beyondAscii(name) : "*"));
  const further = loose.some(Boolean) ? [widened] : [];

  // Each line gets a slash, so that CSharpier matches it against the whole path, and not against
  // each name in the path.
  const lines = [texts, ...further].map(
    (parts) =>
      (negated ? "!" : "") +
      (parts[0] === "**" ? "" : "/") +
      parts.join("/") +
      (directoryOnly ? "/" : ""),
  );
  return { lines, isExact: further.length === 0 && rendered.every(({ isExact }) => isExact) };
}

/**
 * Writes one path component of a rule in CSharpier's syntax. `text` is undefined if the component
 * belongs to a `!` rule and cannot be expressed; the whole rule is then left out.
 */
function renderName(name: readonly Piece[], negated: boolean, isFirst: boolean, isLast: boolean) {
  const pieces = name.map((piece, index) => {
    if (piece.kind === "star") return { text: "*", isExact: true };
    if (piece.kind === "byte") return renderClass(piece, negated);
    const isTrimmed =
      (isFirst && isAllSpace(name.slice(0, index + 1))) ||
      (isLast && isAllSpace(name.slice(index)));
    const { cases } = piece;
    const character = cases[0]!;
    const wildcard =
      isTrimmed || NEVER_MATCHED.test(character) ? "*" : CANNOT_BE_ESCAPED.test(character) && "?";
    if (wildcard) return { text: negated ? undefined : wildcard, isExact: false };
    const needsClass = cases.length > 1 || character === "[";
    return { text: needsClass ? `[${cases.join("")}]` : character, isExact: true };
  });
  const texts = pieces.map(({ text }) => text);
  return {
    text: texts.includes(undefined) ? undefined : texts.join("").replace(/\*+/g, "*"),
    isExact: pieces.every(({ isExact }) => isExact),
  };
}

function isAllSpace(pieces: readonly Piece[]): boolean {
  return pieces.every((piece) => piece.kind === "character" && SPACE.test(piece.cases[0]!));
}

const isWide = (piece: Piece) => piece.kind === "byte" && piece.others !== "none";

/**
 * Whether a name has two one-byte wildcards in a row. In git, such a pair can match the two bytes
 * of a single non-ASCII character.
 */
function countsBytes(name: readonly Piece[]): boolean {
  const solid = name.filter(({ kind }) => kind !== "star");
  return solid.some((piece, index) => index > 0 && isWide(piece) && isWide(solid[index - 1]!));
}

/**
 * Writes a looser pattern for a name. Everything from its first one-byte wildcard to its last is
 * replaced by a pattern for any text with a non-ASCII character.
 */
function beyondAscii(name: readonly Piece[]): string {
  const start = renderName(name.slice(0, name.findIndex(isWide)), false, true, false).text;
  const end = renderName(name.slice(name.findLastIndex(isWide) + 1), false, false, true).text;
  return `${start}${BEYOND_ASCII}${end}`.replace(/\*+/g, "*");
}

const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));

/**
 * Matches the characters that have no special meaning inside a `[...]` class in CSharpier. The
 * others can only be covered by a range.
 */
const ORDINARY_MEMBER = /[^-[\]*?\\^:/!]/;

/**
 * Writes a `?` or `[...]` in CSharpier's syntax. `text` is undefined if it belongs to a `!` rule
 * and none of its members can be written.
 */
function renderClass({ ascii, others }: Extract<Piece, { kind: "byte" }>, negated: boolean) {
  const isAccepted = (character: string) => ascii.includes(character);
  // CSharpier's `[^a]` matches "é", which git's does not, since git sees two bytes. That could
  // expose a file, so a `!` rule lists the accepted characters and uses no negated class.
  if (negated || others === "none") {
    const { members, isComplete } = listMembers(isAccepted);
    const isExact = isComplete && others === "none" && !/[^ -~]/.test(ascii);
    if (negated) return { text: members ? `[${members}]` : undefined, isExact };
    return { text: members && isExact ? `[${members}]` : "?", isExact };
  }
  const { members, isComplete } = listMembers((character) => !isAccepted(character));
  return { text: members ? `[^${members}]` : "?", isExact: isComplete && others === "all" };
}

function listMembers(isMember: (character: string) => boolean) {
  const runs = PRINTABLE.map((character) => (isMember(character) ? character : "\n"))
    .join("")
    .split("\n");
  let members = "";
  let lost = "";
  for (const run of runs) {
    const plain = [...run].filter((character) => ORDINARY_MEMBER.test(character));
    const [first, last] = [plain[0] ?? "\x7f", plain.at(-1) ?? ""];
    const spanned = [...run].filter((character) => character >= first && character <= last);
    members += spanned.length > 2 ? `${first}-${last}` : spanned.join("");
    lost += [...run].filter((character) => !spanned.includes(character)).join("");
  }
  // A hyphen can be added as the last member, where it has no special meaning. A missing slash does
  // not matter, since no name contains one.
  return { members: members + (lost.includes("-") ? "-" : ""), isComplete: /^[-/]*$/.test(lost) };
}
