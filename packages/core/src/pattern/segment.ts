import { toByteString } from "../text/bytes";
import { ANY_BYTE, parseByteClass, type ByteClass } from "./byte-class";
import { lowerAscii, lowerNonAscii, type CaseMode } from "./letter-case";

export const STAR = 0;

/** A run of literal bytes, a `*`, or one byte out of a class. */
export type Token = string | typeof STAR | ByteClass;

/** The part of a pattern between two slashes. */
export interface Segment {
  /** As written, in bytes. */
  readonly text: string;
  readonly tokens: readonly Token[];
}

export const ANY_NAME: Segment = { text: "*", tokens: [STAR] };

/** Any number of directories, or none. Never the last segment: `a/**` is read as `a`, this, `*`. */
export const GLOBSTAR: Segment = { text: "**", tokens: [STAR] };

const SPECIAL = /[*?[\\/]/g;

/** Splits a pattern at its slashes. Undefined if it is malformed: git then matches nothing. */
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
      // Git lets `**/` stand for no directory at all only when its slash is not escaped.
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
      tokens.push(parsed.accepted);
      at = parsed.end;
    } else if (bytes[at] === "\\") {
      const escaped = bytes[at + 1];
      if (escaped === undefined) return undefined;
      // Git does not fold an escaped letter.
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

/** Only the latest star is ever retried, which bounds the work by pattern times name. */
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

/** True for `*`, and for `?*` and its like, since no name is empty. */
export function matchesEveryName({ tokens }: Segment): boolean {
  const others = tokens.filter((token) => token !== STAR);
  return others.length < tokens.length && others.length <= 1 && others.every(acceptsEveryByte);
}

function acceptsEveryByte(token: Token): boolean {
  return (
    typeof token === "object" && token.every((flag, byte) => flag || byte === 0 || byte === 47)
  );
}

/** A pattern that matches this path and, line breaks aside, no other. */
export function escapePattern(path: string): string {
  return (
    path
      .replace(/[\\*?[]/g, "\\$&")
      .replace(/ $/, "\\ ")
      .replace(/\r$/, "[\r]")
      // No line of an ignore file can hold a line feed, but a range can span it.
      .replaceAll("\n", "[\t-\v]")
  );
}
