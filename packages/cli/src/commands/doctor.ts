import { examine, type Finding } from "@monoignore/core";
import { printJson, printLines } from "../io";
import { JSON_OPTION, openInvocation, parseOptions, TOOL_OPTION, type Command } from "../options";
import { examineHooks } from "../setup/examine";
import { findToolsInUse } from "../usage";

export const help = `doctor [--tool T] [--json]

Finds rules that do not do what their author meant, in the whole repository. Exits 1 if any.

  --tool T         Git's files and this tool's; by default, those of each tool in use
  --json           Print a JSON array`;

export const command: Command = async (args, common) => {
  const { flags } = parseOptions("doctor", args, common, { ...TOOL_OPTION, ...JSON_OPTION }, false);
  const git = openInvocation({ ...flags, tool: "git" });
  const tools = flags.tool === undefined ? findToolsInUse(git) : [...new Set(["git", flags.tool])];

  const unique = new Map<string, Finding>();
  for (const tool of tools) {
    const invocation = openInvocation({ ...flags, tool }, { onWarning: git.warn });
    const hidden = await examineHooks(tool, git.warn);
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
