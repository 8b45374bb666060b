import { isUtf8 } from "node:buffer";

export interface DecodedText {
  text: string;
  /** Names the file's unusual encoding or line ends. It is unset for UTF-8 with LF or CRLF. */
  oddity?: "UTF-16" | "UTF-32" | "Windows-1252" | "CR line ends";
}

// The characters of Windows-1252 for the bytes 0x80 to 0x9F, where it differs from Latin-1.
// TextDecoder gets these wrong in some versions of Node.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/**
 * Detects the encoding of a text file and decodes it. It handles what editors and shells produce:
 * UTF-8, UTF-16, UTF-32, Windows-1252, byte-order marks and CR line ends.
 */
export function decodeText(bytes: Buffer): DecodedText {
  const decoded = decodeUtf32(bytes) ?? decodeUtf16(bytes) ?? decodeNarrow(bytes);
  const text = decoded.text.replace(/^\ufeff+/, "");
  if (!text.includes("\n") && /\r[^\r]/.test(text)) {
    return { text: text.replaceAll("\r", "\n"), oddity: decoded.oddity ?? "CR line ends" };
  }
  return { ...decoded, text };
}

function decodeNarrow(bytes: Buffer): DecodedText {
  if (isUtf8(bytes)) return { text: bytes.toString() };
  // Each line is decoded separately, because one editor may have added Windows-1252 lines to a file
  // that another saved as UTF-8.
  const lines = bytes.toString("latin1").split("\n");
  const text = lines.map((line) => {
    const lineBytes = Buffer.from(line, "latin1");
    if (isUtf8(lineBytes)) return lineBytes.toString();
    return line
      .replace(/^\xef\xbb\xbf/, "")
      .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  });
  return { text: text.join("\n"), oddity: "Windows-1252" };
}

function decodeUtf32(bytes: Buffer): DecodedText | undefined {
  if (bytes.length < 4 || bytes.length % 4 !== 0) return undefined;
  const isLittle = bytes.readUInt32LE(0) === 0xfeff;
  if (!isLittle && bytes.readUInt32BE(0) !== 0xfeff) return undefined;
  let text = "";
  for (let at = 0; at < bytes.length; at += 4) {
    const point = isLittle ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
  }
  return { text, oddity: "UTF-32" };
}

function decodeUtf16(bytes: Buffer): DecodedText | undefined {
  const start = bytes.toString("latin1", 0, 4);
  if (/^\xfe\xff|^(\0[^\0]){2}/.test(start)) {
    const units = Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16();
    return { text: units.toString("utf16le"), oddity: "UTF-16" };
  }
  return start.startsWith("\xff\xfe") || bytes.includes(0) ? decodeMixed(bytes) : undefined;
}

/**
 * Decodes a file that may mix UTF-8 with little-endian UTF-16, by detecting the encoding of each
 * line. PowerShell's `>>` appends UTF-16 to a UTF-8 file, and a Unix shell may then append UTF-8
 * again.
 */
function decodeMixed(bytes: Buffer): DecodedText | undefined {
  const all = bytes.toString("latin1");
  let text = "";
  let isWide = false;
  let foundWide = false;

  for (let at = 0; at < all.length;) {
    const narrowEnd = all.indexOf("\n", at) + 1 || all.length;
    const narrow = all.slice(at, narrowEnd);
    isWide ||= /^\xff\xfe|[^\0]\0([^\0]\0|$)/.test(narrow) || all[narrowEnd] === "\0";

    let end = at + 2;
    while (isWide && end < all.length && !all.startsWith("\n\0", end - 2)) end += 2;
    const wide = isWide ? bytes.toString("utf16le", at, end) : "";
    // A UTF-8 line that was wrongly read as UTF-16 shows in one of two ways: an odd byte is left
    // over, or its line feed becomes the high byte of a character.
    const isMisread = end > all.length || /[\u0a00-\u0a7f]/.test(wide);
    if (isMisread && /^[ -\xfd]{2,}\r?\n?$/.test(narrow) && isUtf8(bytes.subarray(at, narrowEnd)))
      isWide = false;

    text += isWide ? wide.replace(/^\ufeff/, "") : decodeNarrow(bytes.subarray(at, narrowEnd)).text;
    at = isWide ? end : narrowEnd;
    foundWide ||= isWide;
  }
  return foundWide ? { text, oddity: "UTF-16" } : undefined;
}
