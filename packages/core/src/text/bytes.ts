import { isUtf8 } from "node:buffer";

// A file name is bytes. A byte that is not UTF-8 is held as a lone surrogate (0xDC00 + the byte),
// which no valid name contains, so every name survives the trip through a string.
const RAW_BYTE = /[\udc80-\udcff]/u;
const NON_ASCII = /[^\0-\x7f]/;

export function hasRawBytes(text: string): boolean {
  return RAW_BYTE.test(text);
}

export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const first = bytes[at]!;
    const character = bytes.subarray(
      at,
      at + (first < 0xc0 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4),
    );
    const isValid = isUtf8(character);
    text += isValid ? character.toString() : String.fromCharCode(0xdc00 + first);
    at += isValid ? character.length : 1;
  }
  return text;
}

export function encodeName(text: string): Buffer {
  if (!hasRawBytes(text)) return Buffer.from(text);
  return Buffer.concat(
    Array.from(text, (character) =>
      hasRawBytes(character) ? Buffer.of(character.charCodeAt(0) - 0xdc00) : Buffer.from(character),
    ),
  );
}

/** One character for each byte. Git matches bytes: to its `?`, "é" is two. */
export function toByteString(text: string): string {
  return NON_ASCII.test(text) ? encodeName(text).toString("latin1") : text;
}

export function fromByteString(bytes: string): string {
  return NON_ASCII.test(bytes) ? decodeName(Buffer.from(bytes, "latin1")) : bytes;
}
