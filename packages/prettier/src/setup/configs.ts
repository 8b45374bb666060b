import { readManifest } from "@monoignore/adapter";
import { createPathMatcher, excludes, readText, withSlash } from "@monoignore/core";
import { CONFIG_FILE, profile } from "../prettier-profile";

export const isManifest = (path: string) => /(^|\/)package\.(json|yaml)$/.test(path);

export function isConfig(path: string, name: string): boolean {
  return isManifest(name) ? Boolean(readManifest(path).data.prettier) : CONFIG_FILE.test(name);
}

export function findLine(config: string, text: string): number {
  const key = isManifest(config)
    ? text.search(/^prettier:|"prettier"\s*:\s*(\{|"[@.a-z][^":]*")/m)
    : 0;
  return text.slice(0, Math.max(key, 0)).split("\n").length;
}

/** Plain Prettier reads two ignore files in the folder where it runs, each by itself. */
export function createPlainFilter(directory: string) {
  const texts = [".gitignore", ".prettierignore"].map(
    (name) => readText(withSlash(directory) + name)?.text ?? "",
  );
  const matchers = [...texts, profile.builtIn?.join("\n") ?? ""].map((text) =>
    createPathMatcher(text, "unicode"),
  );
  return (path: string, isDirectory: boolean) =>
    matchers.some((match) => excludes(match(path, isDirectory)));
}
