import { isUtf8 } from "node:buffer";

export interface DecodedText {
  text: string;
  /** Set when the file is not plain UTF-8 with LF or CRLF. */
  oddity?: "UTF-16" | "UTF-32" | "Windows-1252" | "CR line ends";
}

// Where Windows-1252 differs from Latin-1, from 0x80. TextDecoder gets these wrong in some Nodes.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Decodes a text file as editors and shells save it. */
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
  // Line by line, because one editor may have appended to what another wrote in UTF-8.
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
 * A file may be little-endian UTF-16 only in part: PowerShell's `>>` appends it to a UTF-8 file,
 * and a Unix shell's appends UTF-8 after it. So each line is told apart by itself.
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
    // Read as UTF-16, a UTF-8 line leaves a byte over, or a line feed in the high half of a unit.
    const isMisread = end > all.length || /[\u0a00-\u0a7f]/.test(wide);
    if (isMisread && /^[ -\xfd]{2,}\r?\n?$/.test(narrow) && isUtf8(bytes.subarray(at, narrowEnd)))
      isWide = false;

    text += isWide ? wide.replace(/^\ufeff/, "") : decodeNarrow(bytes.subarray(at, narrowEnd)).text;
    at = isWide ? end : narrowEnd;
    foundWide ||= isWide;
  }
  return foundWide ? { text, oddity: "UTF-16" } : undefined;
}
