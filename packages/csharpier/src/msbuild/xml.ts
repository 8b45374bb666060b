/** Blanks the comments, so that offsets into the result hold for the original too. */
export function withoutComments(xml: string): string {
  return xml.replace(/<!--[^]*?-->/g, (comment) => " ".repeat(comment.length));
}

/** For text in an element or attribute, which both XML and MSBuild would otherwise read into. */
export function escapeValue(text: string): string {
  return text.replace(/[%$@;'*?&<>"]/g, (special) => `%${special.charCodeAt(0).toString(16)}`);
}

/** Adds a last child to the root element, in the file's own style. Undefined if there is no root. */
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
