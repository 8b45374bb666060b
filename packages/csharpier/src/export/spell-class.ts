import type { Piece } from "@monoignore/core";

const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));

/** What CSharpier takes for a plain member of a class. A range may span the others. */
const IS_PLAIN = /[^-[\]*?\\^:/!]/;

/** Spells `?` or `[...]`. The text is undefined for a `!` whose class has no member to show. */
export function spellClass({ ascii, others }: Extract<Piece, { kind: "byte" }>, negated: boolean) {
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
    const plain = [...run].filter((character) => IS_PLAIN.test(character));
    const [first, last] = [plain[0] ?? "\x7f", plain.at(-1) ?? ""];
    const spanned = [...run].filter((character) => character >= first && character <= last);
    members += spanned.length > 2 ? `${first}-${last}` : spanned.join("");
    lost += [...run].filter((character) => !spanned.includes(character)).join("");
  }
  // A hyphen is plain in last place, and no name holds a slash.
  return { members: members + (lost.includes("-") ? "-" : ""), isComplete: /^[-/]*$/.test(lost) };
}
