import { examine } from "@monoignore/core/doctor/examine";
import type { Finding } from "@monoignore/core/doctor/finding";
import { printJson, printLines } from "../io";
import {
  JSON_OPTION,
  openInvocation,
  parseOptions,
  TOOL_OPTION,
  type Command,
  type CommonFlags,
} from "../options";
import { findToolConfigs, findToolsInUse, inheritsEslintHook } from "../usage";

export const command: Command = (args, common) => {
  const { flags } = parseOptions("doctor", args, common, { ...TOOL_OPTION, ...JSON_OPTION }, false);
  const git = openInvocation({ ...flags, tool: "git" });
  const tools = flags.tool === undefined ? findToolsInUse(git) : [...new Set(["git", flags.tool])];

  const unique = new Map<string, Finding>();
  for (const tool of tools) {
    const invocation = openInvocation({ ...flags, tool }, { onWarning: git.warn });
    for (const finding of [...examine(invocation), ...findHiddenHooks(tool, flags, git.top.path)]) {
      const key = `${finding.source}\0${String(finding.line).padStart(9)}\0${finding.code}`;
      if (!unique.has(key)) unique.set(key, finding);
    }
  }
  const findings = [...unique.keys()].sort().map((key) => unique.get(key)!);

  if (flags.json) printJson(findings);
  else if (findings.length === 0) printLines(["No findings."]);
  else
    printLines(
      findings.map(({ source, line, code, message }) => `${source}:${line}: ${code}: ${message}`),
    );
  return findings.length > 0 ? 1 : 0;
};

/** Both tools use only the nearest config, so one without the hook switches it off below. */
function findHiddenHooks(tool: string, flags: CommonFlags, top: string): Finding[] {
  if (tool !== "prettier" && tool !== "eslint") return [];
  const configs = findToolConfigs(tool, flags, top);
  const hooked = configs.find(({ source, hasHook }) => hasHook && !source.includes("/"));
  if (!hooked) return [];

  const fix =
    tool === "prettier"
      ? "Export `withMonoignore(config, import.meta.url)` from a config file here"
      : "Add `monoignore()` to it";
  return configs
    .filter((config) => config.source.includes("/") && !config.hasHook)
    .filter((config) => tool === "prettier" || !inheritsEslintHook(config, configs))
    .map(({ source, text }) => ({
      code: "hook-hidden",
      source,
      line: source.endsWith("package.json")
        ? text.slice(0, text.search(/^[ \t]{0,4}"prettier"/m) + 1).split("\n").length
        : 1,
      message: `this config hides the hook in ${hooked.source}, so plain ${tool} does not protect the files below it. ${fix}`,
    }));
}
