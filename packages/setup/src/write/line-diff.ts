import type * as Diff from "diff";

const loadDiff = () => require("diff") as typeof Diff;

/**
 * Takes our edit, from `before` to `after`, out of a file that someone else has edited since.
 * Undefined if their edit touches our lines or those beside them.
 */
export function reverseEdit(before: Buffer, after: Buffer, current: Buffer): Buffer | undefined {
  const { applyPatch, structuredPatch } = loadDiff();
  // One character for each byte, so that any encoding survives.
  const asText = (bytes: Buffer) => bytes.toString("latin1");
  const patch = structuredPatch("", "", asText(after), asText(before), "", "", { context: 1 });
  const text = applyPatch(asText(current), patch, { autoConvertLineEndings: false });
  return text === false ? undefined : Buffer.from(text, "latin1");
}

/** The lines that an edit left as they were, in order. */
export function listSharedLines(before: string, after: string): string[] {
  const parts = loadDiff().diffArrays(before.split("\n"), after.split("\n"));
  return parts.flatMap(({ added, removed, value }) => (added || removed ? [] : value));
}
