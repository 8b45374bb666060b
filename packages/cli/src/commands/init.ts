import type { Invocation } from "@monoignore/core";
import { initTools, type InitTool } from "@monoignore/setup";
import { adapters } from "../adapters";
import { describeInit } from "../init-report";
import { printLines, showProgress, warn } from "../io";
import { openInvocation, parseOptions, type Command } from "../options";
import { findToolsInUse } from "../tools-in-use";

export const help = `init [--dry-run]

Makes Prettier, ESLint and CSharpier builds skip what any ignore file lists, by adding monoignore to
their configs. It reports which files that affects, what it costs, and which configs it leaves as
they are. Run it with --dry-run first, which works before monoignore is a dependency.

  --dry-run        Print the report, and write nothing`;

export const command: Command = async (args, common) => {
  const { flags } = parseOptions("init", args, common, { "dry-run": { type: "boolean" } }, false);
  const isDryRun = Boolean(flags["dry-run"]);
  const tools = await loadToolsInUse(openInvocation(flags));
  if (tools.length === 0) {
    const titles = adapters.map(({ title }) => title);
    const any = `${titles.slice(0, -1).join(", ")} or ${titles.at(-1)}`;
    printLines([`Found no ${any} here. For other formatters, see: monoignore exec --help`]);
    return 0;
  }

  // Nothing is printed before the end, since a failure takes back every edit that was made.
  const result = await initTools(tools, { isDryRun, showProgress, warn }).finally(() =>
    showProgress(""),
  );
  printLines(describeInit(tools, result, isDryRun));
  return 0;
};

async function loadToolsInUse(git: Invocation): Promise<InitTool[]> {
  const inUse = findToolsInUse(git);
  const tools: InitTool[] = [];
  for (const { profile, title, loadSetup } of adapters) {
    if (!loadSetup || !inUse.includes(profile.name)) continue;
    const invocation = openInvocation({ tool: profile.name }, { onWarning: git.warn });
    tools.push({ title, invocation, ...(await loadSetup()) });
  }
  return tools;
}
