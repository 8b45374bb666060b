import { getBOMEncoding } from "@exodus/bytes/encoding-lite.js";

export interface DecodedText {
  readonly text: string;
  /** Git and Node cannot read UTF-16, so it matters for the files that they read too. */
  readonly isUtf16?: boolean;
}

/**
 * Decodes UTF-8, or UTF-16 that has a byte-order mark. Bytes that are not valid become U+FFFD.
 */
export function decodeText(bytes: Buffer): DecodedText {
  // The library's own decoder would add about 3 ms to every start, which is 7% of a single query.
  const encoding = getBOMEncoding(bytes) ?? "utf-8";
  return { text: new TextDecoder(encoding).decode(bytes), isUtf16: encoding !== "utf-8" };
}

/**
 * Matches what a file in another encoding decodes to. A legacy code page leaves U+FFFD, and UTF-32
 * or UTF-16 without a mark leaves NULs. A UTF-8 line that was appended to UTF-16 turns into pairs
 * of ASCII bytes, the last of which holds the line feed.
 */
export const NOT_TEXT = /[\0\ufffd]|[\u2020-\u7e7e][\u0a0d-\u0a7e]/;

/** Matches UTF-16 text that ends in pairs of ASCII bytes, as after appending UTF-8 with no line end. */
export const ENDS_IN_UTF8 = /[\u2020-\u7e7e]{2}$/;
