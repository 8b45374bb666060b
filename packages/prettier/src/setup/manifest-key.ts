import { applySplices, parseValue } from "@monoignore/setup";

// A package.json is edited as text, so that all else in it stays byte for byte.

function listKeys(text: string) {
  const object = parseValue(text);
  const properties = object?.type === "ObjectExpression" ? object.properties : [];
  return properties.filter((property) => property.type === "ObjectProperty");
}

export function findPrettierKey(text: string) {
  const keys = listKeys(text);
  const index = keys.findLastIndex(({ key }) => "value" in key && key.value === "prettier");
  const [previous, own, next] = [keys[index - 1], keys[index], keys[index + 1]];
  if (!own) return undefined;
  return { previous, own, next, value: text.slice(own.value.start!, own.value.end!) };
}

export function removePrettierKey(text: string): string {
  const { previous, own, next } = findPrettierKey(text)!;
  const [start, end] = previous ? [previous.end!, own.end!] : [own.start!, next?.start ?? own.end!];
  return applySplices(text, [{ start, end, text: "" }]);
}

export function setPrettierKey(text: string, name: string): string {
  const value = JSON.stringify(name);
  const old = findPrettierKey(text)?.own.value;
  if (old) return applySplices(text, [{ start: old.start!, end: old.end!, text: value }]);

  const last = listKeys(text).at(-1);
  if (!last) return `{ "prettier": ${value} }\n`;
  const gap = /\s*$/.exec(text.slice(0, last.start!))![0];
  return applySplices(text, [{ start: last.end!, text: `,${gap}"prettier": ${value}` }]);
}
