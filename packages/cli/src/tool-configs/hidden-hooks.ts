import { isLink, type Finding } from "@monoignore/core";
import type { CommonFlags } from "../options";
import { findToolConfigs, type HookableTool, type ToolConfig } from "./find";
import { blankComments } from "./script-text";

/** A `!` pattern that ends in a wildcard name, in an `ignores` list after the hook's entry. */
const LATER_BROAD_NEGATION =
  /\bmonoignore\(\)[^]*?(?:ignores:|globalIgnores\()\s*\[[^\]]*?["']!(?:[^"'\n]*\/)?\*[^"'/\n]*["']/;

/** Both tools use only the nearest config, so one without the hook switches it off below. */
export function findHiddenHooks(tool: HookableTool, flags: CommonFlags, top: string): Finding[] {
  const configs = findToolConfigs(tool, flags, top);
  const hooked = configs.find(({ source, hasHook }) => hasHook && !source.includes("/"));

  return configs.flatMap((config) => {
    const { source, text, hasHook } = config;
    const reportAt = (offset: number, message: string) => [
      { code: "hook-hidden", source, line: text.slice(0, offset).split("\n").length, message },
    ];
    const overruling = hasHook && LATER_BROAD_NEGATION.exec(blankComments(text));
    if (overruling) {
      const message = "this ! comes after the hook and overrules it. Put `monoignore()` last";
      return reportAt(overruling.index + overruling[0].length, message);
    }
    if (hasHook || !hooked || !source.includes("/")) return [];
    return reportAt(
      config.isManifest ? text.search(/^[ \t]{0,4}"prettier"|^prettier:/m) + 1 : 0,
      `this config hides the hook in ${hooked.source}, so plain ${tool} does not protect the files below it. ${adviseOn(tool, config)}`,
    );
  });
}

export function adviseOn(tool: HookableTool, { path, isIgnored }: ToolConfig): string {
  if (tool === "eslint") return "Add `monoignore()` to it";
  if (isIgnored) return "List its folder in the top's .prettierignore";
  const where = isLink(path) ? "in place of this link" : "here";
  return `Export \`withMonoignore(config, import.meta.url)\` from a config file ${where}`;
}
