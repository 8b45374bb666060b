import type * as Xml from "@rgrove/parse-xml";

/** Returns the root element of a document, or undefined if the text is not well-formed XML. */
export function parseXml(text: string): Xml.XmlElement | undefined {
  const { parseXml, XmlError } = require("@rgrove/parse-xml") as typeof Xml;
  try {
    return parseXml(text).root ?? undefined;
  } catch (error) {
    if (error instanceof XmlError) return undefined;
    throw error;
  }
}

/**
 * Replaces XML comments with spaces of the same length, so that an offset in the result is also
 * valid in the original.
 */
export function withoutComments(xml: string): string {
  return xml.replace(/<!--[^]*?-->/g, (comment) => " ".repeat(comment.length));
}

/**
 * Escapes the characters that XML or MSBuild would interpret, so that text can be used literally in
 * an element or attribute.
 */
export function escapeValue(text: string): string {
  return text.replace(/[%$@;'*?&<>"]/g, (special) => `%${special.charCodeAt(0).toString(16)}`);
}

/**
 * Adds an element at the end of the `<Project>` element, with the file's own indentation and line
 * ends. Returns undefined if the file has no such element.
 */
export function appendToProject(xml: string, element: string): string | undefined {
  const code = withoutComments(xml);
  const newline = xml.includes("\r\n") ? "\r\n" : "\n";
  const indent = /^([ \t]+)</m.exec(code)?.[1] ?? "  ";
  const line = indent + element + newline;

  const end = /<\/Project\s*>\s*$/.exec(code)?.index;
  if (end !== undefined) {
    const before = xml.slice(0, end);
    return before + (before.endsWith("\n") ? "" : newline) + line + xml.slice(end);
  }
  const empty = /(?<=<Project\b[^<]*?)\s*\/>(?=\s*$)/.exec(code);
  if (!empty) return undefined;
  const after = xml.slice(empty.index + empty[0].length);
  return `${xml.slice(0, empty.index)}>${newline}${line}</Project>${after}`;
}
