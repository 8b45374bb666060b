import { toByteString } from "../text/file-names";
import { lowerAscii, lowerNonAscii, type CaseMode } from "./letter-case";

export const STAR = 0;

/**
 * One piece of a pattern segment: literal text, a `*`, or a class such as `[a-z]` that matches one
 * byte.
 */
export type Token = string | typeof STAR | ByteClass;

/** The part of a pattern between two slashes. */
export interface Segment {
  /** The segment's original text, with one character for each byte. */
  readonly text: string;
  readonly tokens: readonly Token[];
}

export const ANY_NAME: Segment = { text: "*", tokens: [STAR] };

/**
 * The segment `**`, which matches any number of directories, including none. It is never a rule's
 * last segment, because the parser adds a `*` segment after a final `**`.
 */
export const GLOBSTAR: Segment = { text: "**", tokens: [STAR] };

const SPECIAL = /[*?[\\/]/g;

/**
 * Parses a pattern into the segments between its slashes. Returns undefined if the pattern is
 * malformed, in which case git matches nothing.
 */
export function parseSegments(pattern: string, mode: CaseMode): Segment[] | undefined {
  const bytes = toByteString(mode === "unicode" ? lowerNonAscii(pattern) : pattern);
  const segments: Segment[] = [];
  const addGlobstar = () => segments.at(-1) === GLOBSTAR || segments.push(GLOBSTAR);

  for (let start = 0; start <= bytes.length;) {
    const parsed = parseTokens(bytes, start, mode);
    if (!parsed) return undefined;
    const text = bytes.slice(start, parsed.end);
    const endsInEscapedSlash = bytes[parsed.end] === "\\";

    if (/^\*\*+$/.test(text)) {
      // If the slash after `**` is escaped, git requires at least one directory there, so a segment
      // that matches any name is added.
      if (endsInEscapedSlash) segments.push(ANY_NAME);
      addGlobstar();
      if (parsed.end === bytes.length) segments.push(ANY_NAME);
    } else {
      segments.push({ text, tokens: parsed.tokens });
    }
    start = parsed.end + (endsInEscapedSlash ? 2 : 1);
  }
  return segments;
}

function parseTokens(bytes: string, start: number, mode: CaseMode) {
  const tokens: Token[] = [];
  const addLiteral = (text: string) => {
    if (typeof tokens.at(-1) === "string") tokens.push((tokens.pop() as string) + text);
    else tokens.push(text);
  };

  let at = start;
  while (at < bytes.length && bytes[at] !== "/" && !bytes.startsWith("\\/", at)) {
    if (bytes[at] === "*") {
      if (tokens.at(-1) !== STAR) tokens.push(STAR);
      at++;
    } else if (bytes[at] === "?") {
      tokens.push(ANY_BYTE);
      at++;
    } else if (bytes[at] === "[") {
      const parsed = parseByteClass(bytes, at, mode);
      if (!parsed) return undefined;
      tokens.push(share(parsed.accepted, mode + bytes.slice(at, parsed.end)));
      at = parsed.end;
    } else if (bytes[at] === "\\") {
      const escaped = bytes[at + 1];
      if (escaped === undefined) return undefined;
      // Git does not lowercase an escaped letter, even under `core.ignoreCase`.
      addLiteral(mode === "unicode" ? lowerAscii(escaped) : escaped);
      at += 2;
    } else {
      SPECIAL.lastIndex = at;
      const end = SPECIAL.test(bytes) ? SPECIAL.lastIndex - 1 : bytes.length;
      addLiteral(mode === "exact" ? bytes.slice(at, end) : lowerAscii(bytes.slice(at, end)));
      at = end;
    }
  }
  return { tokens, end: at };
}

/**
 * Whether a segment's tokens match a whole name. After a mismatch it backtracks only to the most
 * recent `*`, so the time is at most the pattern's length times the name's.
 */
export function matchTokens(tokens: readonly Token[], key: string): boolean {
  let next = 0;
  let at = 0;
  let retryNext = -1;
  let retryAt = 0;

  while (next < tokens.length || at < key.length) {
    const token = next < tokens.length ? tokens[next] : undefined;
    if (token === STAR) {
      retryNext = ++next;
      retryAt = at;
      if (next === tokens.length) return true;
    } else if (typeof token === "string" && key.startsWith(token, at)) {
      at += token.length;
      next++;
    } else if (typeof token === "object" && at < key.length && token[key.charCodeAt(at)]) {
      at++;
      next++;
    } else if (retryNext >= 0 && retryAt < key.length) {
      next = retryNext;
      at = ++retryAt;
    } else {
      return false;
    }
  }
  return true;
}

export function isLiteral({ tokens }: Segment): boolean {
  return tokens.every((token) => typeof token === "string");
}

/**
 * Whether a segment matches every possible file name. That is so for `*`, and also for forms such
 * as `?*`, because a name is never empty.
 */
export function matchesEveryName({ tokens }: Segment): boolean {
  const others = tokens.filter((token) => token !== STAR);
  return others.length < tokens.length && others.length <= 1 && others.every(acceptsEveryByte);
}

function acceptsEveryByte(token: Token): boolean {
  return (
    typeof token === "object" && token.every((flag, byte) => flag || byte === 0 || byte === 47)
  );
}

/**
 * Escapes a path so that, as an ignore pattern, it matches only that path. A line feed in the path
 * is the exception: its replacement also matches a tab.
 */
export function escapePattern(path: string): string {
  return (
    path
      .replace(/[\\*?[]/g, "\\$&")
      .replace(/ $/, "\\ ")
      .replaceAll("\r", "[\r]")
      // A line of an ignore file cannot contain a line feed, so a character range that includes it
      // is written instead.
      .replaceAll("\n", "[\t-\v]")
  );
}

/**
 * A table with one flag for each of the 256 byte values. A flag is set if a `?` or `[...]` matches
 * that byte.
 */
export type ByteClass = Uint8Array;

const ANY_BYTE: ByteClass = new Uint8Array(256).fill(1);

const MAX_SHARED_CLASSES = 10_000;
const sharedClasses = new Map<string, ByteClass>();

/** Keeps one table for equal classes, of which a case-insensitive export has one for each letter. */
function share(accepted: ByteClass, key: string): ByteClass {
  if (sharedClasses.size < MAX_SHARED_CLASSES && !sharedClasses.has(key))
    sharedClasses.set(key, accepted);
  return sharedClasses.get(key) ?? accepted;
}

// The members of classes such as `[:alpha:]`, as git defines them in every locale. Git's `space`
// class has no vertical tab or form feed.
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

/**
 * Parses the `[...]` class that opens at index `start`. Returns undefined if the class is
 * malformed, in which case git matches nothing.
 */
function parseByteClass(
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
  // A `]` in first place is a member of the class, and does not close it.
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
      // Under `core.ignoreCase`, git lowercases the name and the ranges of a class, but not its
      // single members. So `[A]` then matches nothing.
      accept(byte, mode === "unicode");
      rangeStart = byte;
    } else {
      for (let member = from; member <= byte; member++) accept(member, mode !== "exact");
      rangeStart = undefined;
    }
  }
  return { accepted: isNegated ? accepted.map((flag) => flag ^ 1) : accepted, end: at + 1 };
}
