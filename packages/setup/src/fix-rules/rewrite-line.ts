import { decodeText, type Rewrite } from "@monoignore/core";

type Encode = (text: string) => Buffer;

const utf16: Encode = (text) => Buffer.from(text, "utf16le");

const utf32: Encode = (text) =>
  Buffer.from(Uint32Array.from([...text], (letter) => letter.codePointAt(0)!).buffer);

const windows1252: Encode = (text) => {
  const upperHalf = decodeText(Buffer.from(Array.from({ length: 128 }, (_, at) => 128 + at))).text;
  return Buffer.from(
    [...text].map((letter) =>
      letter < "\x80" ? letter.charCodeAt(0) : 128 + upperHalf.indexOf(letter),
    ),
  );
};

const ENCODINGS: readonly Encode[] = [
  (text) => Buffer.from(text),
  windows1252,
  utf16,
  (text) => utf16(text).swap16(),
  utf32,
  (text) => utf32(text).swap32(),
];

/**
 * The file with one rule replaced and every other byte as it was. A file may mix encodings, so
 * each is tried at each place, until the result decodes to the text that is wanted.
 */
export function rewriteLine(bytes: Buffer, { line, pattern, lines }: Rewrite): Buffer | undefined {
  const { text, oddity } = decodeText(bytes);
  const before = text.split("\n");
  const old = before[line - 1];
  if (!old?.startsWith(pattern)) return undefined;

  // The last line may have no end of its own.
  const isCrLf = (line < before.length ? old : (before[line - 2] ?? "")).endsWith("\r");
  const lineEnd = isCrLf ? "\r\n" : "\n";
  const wanted = before.with(line - 1, lines.join(lineEnd) + old.slice(pattern.length)).join("\n");
  const hasOnlyCr = oddity !== undefined && before.length > 1 && !bytes.includes("\n");

  for (const encode of ENCODINGS) {
    const [from, to] = [encode(pattern), encode(lines.join(hasOnlyCr ? "\r" : lineEnd))];
    for (let at = bytes.indexOf(from); at >= 0; at = bytes.indexOf(from, at + 1)) {
      const edited = Buffer.concat([bytes.subarray(0, at), to, bytes.subarray(at + from.length)]);
      const decoded = decodeText(edited);
      if (decoded.text === wanted && decoded.oddity === oddity) return edited;
    }
  }
  return undefined;
}
