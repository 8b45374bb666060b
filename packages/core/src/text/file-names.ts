import { fromByteString, toByteString } from "./bytes";

const LETTERS = 'abtnvfr"\\';
const ESCAPED = '\x07\b\t\n\v\f\r"\\';

const NEEDS_QUOTES = /[^ !#-[\]-~]/;
const ASCII_SPECIALS = /["\\\0-\x1f\x7f]/g;
const ALL_SPECIALS = /["\\\0-\x1f\x7f-\xff]/g;
// C1 controls, bidirectional overrides and raw bytes can mislead a terminal as much as C0 can.
const CONTROLS = /[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\udc80-\udcff]/gu;

function escapeByte(byte: string): string {
  return `\\${LETTERS[ESCAPED.indexOf(byte)] ?? byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
}

/** Git's C-style quoting of a path. `quoteNonAscii` is its `core.quotePath`. */
export function quotePath(path: string, quoteNonAscii: boolean): string {
  if (!NEEDS_QUOTES.test(path)) return path;
  const escaped = quoteNonAscii
    ? toByteString(path).replace(ALL_SPECIALS, escapeByte)
    : path.replace(ASCII_SPECIALS, escapeByte);
  return escaped === path ? path : `"${escaped}"`;
}

/** Reads a line that starts with `"`, up to the closing one. Undefined if it is badly quoted. */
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

/** Makes text safe to show on a terminal. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (control) => toByteString(control).replace(/[^]/g, escapeByte));
}
