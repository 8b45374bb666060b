import { examine } from "@monoignore/core/doctor/examine";
import type { Finding } from "@monoignore/core/doctor/finding";
import { printJson, printLines } from "../io";
import { JSON_OPTION, openInvocation, parseOptions, TOOL_OPTION, type Command } from "../options";
import { findHiddenHooks } from "../tool-configs/hidden-hooks";
import { findToolsInUse } from "../usage";

export const command: Command = (args, common) => {
  const { flags } = parseOptions("doctor", args, common, { ...TOOL_OPTION, ...JSON_OPTION }, false);
  const git = openInvocation({ ...flags, tool: "git" });
  const tools = flags.tool === undefined ? findToolsInUse(git) : [...new Set(["git", flags.tool])];

  const unique = new Map<string, Finding>();
  for (const tool of tools) {
    const invocation = openInvocation({ ...flags, tool }, { onWarning: git.warn });
    const isHookable = tool === "prettier" || tool === "eslint";
    const hidden = isHookable ? findHiddenHooks(tool, flags, git.top.path) : [];
    for (const finding of [...examine(invocation), ...hidden]) {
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
