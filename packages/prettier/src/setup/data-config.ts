import { isRecord, readText } from "@monoignore/core";
import { parseValue } from "@monoignore/setup";
import { loadToml, loadYaml } from "./formats";
import { findPrettierKey } from "./manifest-key";
import { withComments } from "./with-comments";

/** What a config that is only data holds: another config's name, or options as JavaScript. */
export type DataConfig = ({ readonly name: string } | { readonly code: string }) & {
  /** Those that stand outside the value, as JavaScript. */
  readonly comments?: readonly string[];
};

export function readDataConfig(config: string): DataConfig | undefined {
  const text = (readText(config)?.text ?? "").replaceAll("\r\n", "\n");
  try {
    if (config.endsWith("/package.json")) return fromJson(findPrettierKey(text)!.value);
    if (config.endsWith("/package.yaml")) return fromManifestYaml(text);
    if (config.endsWith(".toml")) return fromData(loadToml().parse(text), text);
    if (/\.json5?$/.test(config) || isJson(text)) return fromJson(text);
    return fromData(loadYaml().parse(text, { merge: true, logLevel: "error" }), text);
  } catch {
    // Prettier has read it, but with a parser of its own.
    return undefined;
  }
}

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** JSON and JSON5 are JavaScript already, so their comments and layout carry over as they are. */
function fromJson(text: string): DataConfig | undefined {
  if (text.trim() === "") return { code: "{}" };
  const value = parseValue(text);
  if (!value) return undefined;
  const outside = [text.slice(0, value.start!), text.slice(value.end!)];
  const comments = outside.map((part) => part.trim()).filter(Boolean);
  if (value.type === "StringLiteral") return { name: value.value, comments };
  const isOptions = value.type === "ObjectExpression";
  return { code: isOptions ? text.slice(value.start!, value.end!) : "{}", comments };
}

function fromData(data: unknown, text: string): DataConfig {
  const { lines, unplaced } = withComments(isRecord(data) ? data : {}, text);
  return typeof data === "string"
    ? { name: data, comments: unplaced }
    : { code: lines.join("\n"), comments: unplaced };
}

function fromManifestYaml(text: string): DataConfig {
  const { prettier } = loadYaml().parse(text, { merge: true }) as { prettier: unknown };
  return fromData(prettier, YAML_KEY.exec(text)?.[0] ?? "");
}

/** The `prettier` key of a package.yaml, with all that is indented below it. */
export const YAML_KEY = /^["']?prettier["']?:.*(?:\r?\n(?:\s*\n)?[ \t]+.*)*(?:\r?\n)?/m;
