import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { applySplices, parseValue } from "@monoignore/setup";

export const isManifest = (path: string) => /(^|\/)package\.(json|yaml)$/.test(path);

/** The `prettier` key of a package.json. Each function gives the manifest's new text. */
interface PrettierKey {
  /** The source text of the value, if the key is there. */
  readonly valueText: string | undefined;
  /** Adds the key with a file's name as its value. */
  readonly set: (name: string) => string;
  readonly remove: () => string;
}

/**
 * Opens a manifest for edits as text, so that all else in it stays byte for byte. That cannot be
 * done for one that is not JSON in UTF-8, which gives undefined.
 */
export function openPrettierKey(manifest: string): PrettierKey | undefined {
  const bytes = readFileSync(manifest);
  if (!isUtf8(bytes) || !manifest.endsWith(".json")) return undefined;
  const text = bytes.toString();
  const object = parseValue(text);
  if (object?.type !== "ObjectExpression") return undefined;
  const keys = object.properties.filter((property) => property.type === "ObjectProperty");
  const index = keys.findLastIndex(({ key }) => "value" in key && key.value === "prettier");
  const [previous, own, next] = index < 0 ? [] : [keys[index - 1], keys[index], keys[index + 1]];
  const splice = (start: number, end: number, piece: string) =>
    applySplices(text, [{ start, end, text: piece }]);
  const gapBefore = (start: number) => text.slice(text.slice(0, start).trimEnd().length, start);

  return {
    valueText:
      own &&
      text
        .slice(own.value.start!, own.value.end!)
        .replaceAll(gapBefore(own.start!).match(/\r?\n[ \t]*$/)?.[0] ?? "\n", "\n"),
    set(name) {
      const value = JSON.stringify(name);
      // The manifest may already have a `prettier` key that Prettier disregards, such as one set to
      // null. Its value is then replaced, so that the key does not appear twice.
      if (own) return splice(own.value.start!, own.value.end!, value);
      // The key is inserted above another key, so that the diff is one added line. At the end, the
      // line before it would need a comma.
      const below =
        keys.find(({ key }) => "value" in key && /dependencies$/i.test(String(key.value))) ??
        keys.at(-1);
      if (!below) return splice(object.start!, object.end!, `{ "prettier": ${value} }`);
      return splice(below.start!, below.start!, `"prettier": ${value},${gapBefore(below.start!)}`);
    },
    remove: () =>
      next
        ? splice(own!.start!, next.start!, "")
        : splice(previous?.end ?? own!.start!, own!.end!, ""),
  };
}
