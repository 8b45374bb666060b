import { isUtf8 } from "node:buffer";

// A file name can hold any bytes. In a string, each byte that is not valid UTF-8 is stored as the
// lone surrogate 0xDC00 plus the byte. No valid name contains one, so every name can be turned back
// into its exact bytes.
const RAW_BYTE = /[\udc80-\udcff]/u;
const NON_ASCII = /[^\0-\x7f]/;

export function hasRawBytes(text: string): boolean {
  return RAW_BYTE.test(text);
}

export function bytesToName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const first = bytes[at]!;
    const length = first < 0xc0 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
    const character = bytes.subarray(at, at + length);
    const isValid = isUtf8(character);
    text += isValid ? character.toString() : String.fromCharCode(0xdc00 + first);
    at += isValid ? character.length : 1;
  }
  return text;
}

export function nameToBytes(text: string): Buffer {
  if (!hasRawBytes(text)) return Buffer.from(text);
  return Buffer.concat(
    Array.from(text, (character) =>
      hasRawBytes(character) ? Buffer.of(character.charCodeAt(0) - 0xdc00) : Buffer.from(character),
    ),
  );
}

/**
 * Converts text to a string with one character for each of its UTF-8 bytes. Git matches patterns
 * byte by byte, so its `?` does not match "é", which has two bytes.
 */
export function toByteString(text: string): string {
  return NON_ASCII.test(text) ? nameToBytes(text).toString("latin1") : text;
}

export function fromByteString(bytes: string): string {
  return NON_ASCII.test(bytes) ? bytesToName(Buffer.from(bytes, "latin1")) : bytes;
}

const LETTERS = 'abtnvfr"\\';
const ESCAPED = '\x07\b\t\n\v\f\r"\\';

const NEEDS_QUOTES = /[^ !#-[\]-~]/;
const ASCII_SPECIALS = /["\\\0-\x1f\x7f]/g;
const ALL_SPECIALS = /["\\\0-\x1f\x7f-\xff]/g;
// Matches the characters that can mislead a terminal: control characters, bidirectional overrides,
// and bytes that are not UTF-8.
const CONTROLS = /[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\udc80-\udcff]/gu;

function escapeByte(byte: string): string {
  return `\\${LETTERS[ESCAPED.indexOf(byte)] ?? byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
}

/**
 * Quotes a path with C-style escapes as git prints it, if it needs that. `quoteNonAscii`
 * corresponds to git's `core.quotePath`.
 */
export function quotePath(path: string, quoteNonAscii: boolean): string {
  if (!NEEDS_QUOTES.test(path)) return path;
  const escaped = quoteNonAscii
    ? toByteString(path).replace(ALL_SPECIALS, escapeByte)
    : path.replace(ASCII_SPECIALS, escapeByte);
  return escaped === path ? path : `"${escaped}"`;
}

/**
 * Decodes a path in git's C-style quoting, from the opening `"` to the closing one. Returns
 * undefined if the quoting is malformed.
 */
export function unquotePath(line: string): string | undefined {
  const bytes = toByteString(line);
  let path = "";
  for (let at = 1; at < bytes.length; at++) {
    const byte = bytes.charAt(at);
    if (byte === '"') return fromByteString(path);
    if (byte !== "\\") {
      path += byte;
      continue;
    }
    const octal = /^[0-3][0-7]{2}/.exec(bytes.slice(at + 1, at + 4))?.[0];
    const named = ESCAPED[LETTERS.indexOf(bytes[at + 1] ?? "\0")];
    if (octal === undefined && named === undefined) return undefined;
    path += octal === undefined ? named : String.fromCharCode(parseInt(octal, 8));
    at += octal?.length ?? 1;
  }
  return undefined;
}

/** Replaces control characters with escapes, so that the text is safe to print on a terminal. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (control) => toByteString(control).replace(/[^]/g, escapeByte));
}
