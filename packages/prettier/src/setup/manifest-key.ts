import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { applySplices, parseValue } from "@monoignore/setup";

// A manifest is edited as text, so that all else in it stays byte for byte.

/** The `prettier` key of a package.json or package.yaml. Each function gives the new manifest. */
export interface PrettierKey {
  /** The value as the text of a file of its own, if the key is there. */
  readonly valueText: string | undefined;
  readonly set: (name: string) => string;
  readonly remove: () => string;
}

/** Undefined if the manifest is not UTF-8, since writing it back would change its other bytes. */
export function openPrettierKey(manifest: string, edited?: string): PrettierKey | undefined {
  const bytes = readFileSync(manifest);
  if (!isUtf8(bytes)) return undefined;
  return (manifest.endsWith(".yaml") ? openInYaml : openInJson)(edited ?? bytes.toString());
}

function openInJson(text: string): PrettierKey | undefined {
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
      outdent(
        text.slice(own.value.start!, own.value.end!),
        /[ \t]*$/.exec(gapBefore(own.start!))![0],
        text,
      ),
    set(name) {
      const value = JSON.stringify(name);
      if (own) return splice(own.value.start!, own.value.end!, value);
      // Above another key it is one added line. At the end, the line before would need a comma.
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

/** The key, with all that is indented below it. */
const YAML_KEY = /^["']?prettier["']?:(.*(?:\r?\n(?:\s*\n)?[ \t]+.*)*)(\r?\n)?/m;

function openInYaml(text: string): PrettierKey | undefined {
  const [, value, lineEnd = ""] = YAML_KEY.exec(text) ?? [];
  if (value === undefined) return undefined;
  return {
    valueText: outdent(value, /\n([ \t]+)\S/.exec(value)?.[1] ?? "", text).trimStart(),
    set: (name) => text.replace(YAML_KEY, () => `prettier: ${name}${lineEnd}`),
    remove: () => text.replace(YAML_KEY, ""),
  };
}

function outdent(value: string, indent: string, manifest: string): string {
  return value.replaceAll(`\n${indent}`, "\n") + (manifest.includes("\r\n") ? "\r\n" : "\n");
}
