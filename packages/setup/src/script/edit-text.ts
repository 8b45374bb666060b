import { isUtf8 } from "node:buffer";

/**
 * Opens a file's content for editing, as text with LF line ends. `finish` gives an edited text the
 * file's own line ends and byte-order mark back. Content that is not UTF-8 is not opened, since
 * writing it back would change other bytes.
 */
export function openText(content: Buffer | string | undefined) {
  if (content === undefined || !isUtf8(Buffer.from(content))) return undefined;
  const raw = content.toString();
  const lineEnd = /(?<!\r)\n/.test(raw) || !raw.includes("\n") ? "\n" : "\r\n";
  const mark = raw.startsWith("\ufeff") ? "\ufeff" : "";
  return {
    text: raw.slice(mark.length).replaceAll(lineEnd, "\n"),
    finish: (edited: string) => mark + edited.replaceAll("\n", lineEnd),
  };
}

export interface Splice {
  readonly start: number;
  readonly end?: number;
  readonly text: string;
}

/** Replaces parts of a text. Insertions at the same offset keep their order. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  return splices
    .toSorted((a, b) => a.start - b.start)
    .reduceRight(
      (result, { start, end = start, text: piece }) =>
        result.slice(0, start) + piece + result.slice(end),
      text,
    );
}

interface Located {
  readonly start?: number | null;
  readonly end?: number | null;
}

/** The syntax node of an array, of an object, or of a call. */
interface List extends Located {
  readonly elements?: readonly (Located | null)[];
  readonly properties?: readonly Located[];
  readonly arguments?: readonly Located[];
  readonly extra?: Record<string, unknown>;
}

/** Returns the splices that add entries at the end of a list, in the list's own layout. */
export function appendTo(text: string, list: List, entries: readonly string[]): Splice[] {
  const last = (list.elements ?? list.properties ?? list.arguments)?.at(-1);
  const hasComma = list.extra?.trailingComma !== undefined;
  const comma = last && !hasComma ? [{ start: last.end!, text: "," }] : [];
  // The new entries go after any trailing comments, so that those stay with the entry before them.
  const close = list.end! - 1;
  const start = text.slice(0, close).trimEnd().length;
  if (!text.slice(start, close).includes("\n"))
    return [...comma, { start, text: (last ? " " : "") + entries.join(", ") }];

  const lineStart = text.lastIndexOf("\n", last?.start ?? start - 1) + 1;
  const indent = /^[ \t]*/.exec(text.slice(lineStart))![0];
  const lines = entries.map((entry) => `\n${indent}${entry}`);
  return [...comma, { start, text: lines.join(",") + (hasComma ? "," : "") }];
}

export const loadDiff = () => require("diff") as typeof import("diff");
