import type { Script } from "./open";
import type { Expression } from "./parse";

type List = Extract<Expression, { type: "ArrayExpression" | "CallExpression" }>;

/** The script with one more element in an array, or one more argument in a call. */
export function appendEntry({ text, edit }: Script, list: List, entry: string): string {
  const last = (list.type === "ArrayExpression" ? list.elements : list.arguments).at(-1);
  const hasComma = list.extra?.trailingComma !== undefined;
  const comma = last && !hasComma ? [{ start: last.end!, text: "," }] : [];
  // After any comments, so that they stay with their entry.
  const close = list.end! - 1;
  const start = text.slice(0, close).trimEnd().length;
  if (!text.slice(start, close).includes("\n"))
    return edit([...comma, { start, text: last ? ` ${entry}` : entry }]);

  const lineStart = text.lastIndexOf("\n", last?.start ?? start - 1) + 1;
  const indent = /^[ \t]*/.exec(text.slice(lineStart))![0];
  return edit([...comma, { start, text: `\n${indent}${entry}${hasComma ? "," : ""}` }]);
}
