import type * as Xml from "@rgrove/parse-xml";

/** Returns the root element of a document, or undefined if the text is not well-formed XML. */
export function parseXml(text: string): Xml.XmlElement | undefined {
  const { parseXml, XmlError } = require("@rgrove/parse-xml") as typeof Xml;
  try {
    return parseXml(text, { includeOffsets: true }).root ?? undefined;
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
 * Adds an element at the end of the `<Project>` element, with the file's own indentation. Returns
 * undefined if the text is no such document.
 */
export function appendToProject(xml: string, element: string): string | undefined {
  const root = parseXml(xml);
  if (root?.name !== "Project") return undefined;
  const indent = /^([ \t]+)</m.exec(withoutComments(xml))?.[1] ?? "  ";
  // The parser counts characters, and not UTF-16 units.
  const project = [...xml].slice(0, root.end).join("");
  const start = project.replace(/\s*\/>$/, ">\n").replace(/\n?<\/Project\s*>$/, "\n");
  return `${start}${indent}${element}\n</Project>${xml.slice(project.length)}`;
}
