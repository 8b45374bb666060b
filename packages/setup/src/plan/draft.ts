import type { Edit } from "@monoignore/adapter";
import { readState } from "../journal";
import { openText } from "../script/edit-text";

/** The edits that init has planned so far, by the path of the file. */
export type Draft = Map<string, Edit>;

/**
 * Changes a file's text in the draft, on top of any earlier edit. Returns false if the file cannot
 * be opened, or if `change` gives no text.
 */
export function editText(
  draft: Draft,
  path: string,
  change: (text: string) => string | undefined,
): boolean {
  const source = openText(draft.get(path)?.content ?? readState(path)?.content);
  const text = source && change(source.text);
  if (source && text && text !== source.text)
    draft.set(path, { path, content: source.finish(text) });
  return text !== undefined;
}
