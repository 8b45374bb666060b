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

/**
 * A file may be UTF-16 only in part: PowerShell's `>>` appends UTF-16 to a UTF-8 file, and a
 * Unix shell's appends UTF-8 to a UTF-16 one. So each line is told apart by its own line end.
 */
function decodeUtf16(bytes: Buffer): DecodedText | undefined {
  const startsWithMark = bytes.length >= 2 && [0xfeff, 0xfffe].includes(bytes.readUInt16LE(0));
  if (!startsWithMark && !bytes.includes(0)) return undefined;

  const all = bytes.toString("latin1");
  const isBigEndian = all.startsWith("\xfe\xff") || /^\0[^\0]/.test(all);
  const lineEnd = isBigEndian ? "\0\n" : "\n\0";
  let text = "";
  let isWide = startsWithMark;
  let foundWide = false;

  for (let at = 0; at < all.length;) {
    const narrowEnd = all.indexOf("\n", at) + 1 || all.length;
    const upToFeed = all.slice(at, narrowEnd);
    const hasZeros = /^\0[^\0]|[^\0]\0([^\0]\0|$)/.test(upToFeed) || all[narrowEnd] === "\0";
    // Text such as Chinese has no zero bytes in UTF-16, but is hardly ever valid UTF-8 as well.
    const looksNarrow = upToFeed.length > 1 && isUtf8(bytes.subarray(at, narrowEnd));
    isWide = hasZeros || /^(\xff\xfe|\xfe\xff)/.test(upToFeed) || (isWide && !looksNarrow);

    let end = narrowEnd;
    if (isWide) {
      for (end = at + 2; end < all.length && !all.startsWith(lineEnd, end - 2);) end += 2;
      const units = Buffer.from(bytes.subarray(at, end - (end > all.length ? 2 : 0)));
      text += (isBigEndian ? units.swap16() : units).toString("utf16le").replace(/^\ufeff/, "");
      foundWide = true;
    } else {
      text += decodeNarrow(bytes.subarray(at, end)).text;
    }
    at = end;
  }
  return foundWide ? { text, oddity: "UTF-16" } : undefined;
}
