import type { CaseMode } from "./letter-case";

/** 256 flags, one for each byte that a `?` or `[...]` accepts. */
export type ByteClass = Uint8Array;

export const ANY_BYTE: ByteClass = new Uint8Array(256).fill(1);

// Git's own tables, whatever the locale. Its "space" has no vertical tab or form feed.
const POSIX_CLASSES = new Map([
  ["alnum", /[a-zA-Z0-9]/],
  ["alpha", /[a-zA-Z]/],
  ["blank", /[ \t]/],
  ["cntrl", /[\0-\x1f\x7f]/],
  ["digit", /[0-9]/],
  ["graph", /[!-~]/],
  ["lower", /[a-z]/],
  ["print", /[ -~]/],
  ["punct", /[!-/:-@[-`{-~]/],
  ["space", /[ \t\n\r]/],
  ["upper", /[A-Z]/],
  ["xdigit", /[0-9a-fA-F]/],
]);

/** Reads the class that opens at `start`. Undefined if it is malformed: git then matches nothing. */
export function parseByteClass(
  pattern: string,
  start: number,
  mode: CaseMode,
): { accepted: ByteClass; end: number } | undefined {
  const accepted = new Uint8Array(256);
  const accept = (byte: number, folds: boolean) => {
    accepted[byte] = 1;
    if (folds && byte >= 65 && byte <= 90) accepted[byte + 32] = 1;
  };

  let at = start + 1;
  const isNegated = pattern[at] === "!" || pattern[at] === "^";
  if (isNegated) at++;

  let rangeStart: number | undefined;
  let nextClose = -1;
  // The first member may be a `]`.
  for (const first = at; at === first || pattern[at] !== "]"; at++) {
    if (nextClose < at + 2) nextClose = pattern.indexOf("]", at + 2);
    if (pattern.startsWith("[:", at) && nextClose > at + 2 && pattern[nextClose - 1] === ":") {
      const members = POSIX_CLASSES.get(pattern.slice(at + 2, nextClose - 1));
      if (!members) return undefined;
      for (let byte = 0; byte < 128; byte++) {
        if (members.test(String.fromCharCode(byte))) accept(byte, mode !== "exact");
      }
      at = nextClose;
      rangeStart = undefined;
      continue;
    }

    const from = pattern[at] === "-" && pattern[at + 1] !== "]" ? rangeStart : undefined;
    if (from !== undefined) at++;
    if (pattern[at] === "\\") at++;
    if (at >= pattern.length || (nextClose < 0 && !pattern.includes("]", at))) return undefined;

    const byte = pattern.charCodeAt(at);
    if (from === undefined) {
      // Git folds ranges but not single members: under core.ignoreCase `[A]` matches nothing.
      accept(byte, mode === "unicode");
      rangeStart = byte;
    } else {
      for (let member = from; member <= byte; member++) accept(member, mode !== "exact");
      rangeStart = undefined;
    }
  }
  return { accepted: isNegated ? accepted.map((flag) => flag ^ 1) : accepted, end: at + 1 };
}
