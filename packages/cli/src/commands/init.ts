import type { Edit, InitReport, Setup } from "@monoignore/adapter";
import type { Invocation } from "@monoignore/core";
import { withJournal } from "@monoignore/setup";
import { adapters } from "../adapters";
import { printLines } from "../io";
import { openInvocation, parseOptions, type Command } from "../options";
import { findToolsInUse } from "../usage";

export const help = `init [--dry-run]

Adds the hook to each formatter's configs, asks the formatter whether it holds, and lists the files
whose verdict changes. If a formatter cannot load the result, every file is put back.

  --dry-run        Write nothing`;

interface Tool {
  readonly name: string;
  readonly setup: Setup;
  readonly invocation: Invocation;
}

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
  const reports = await withJournal(async (write) => {
    const apply = async (edits: readonly Edit[]) =>
      isDryRun ? () => undefined : write(await restyle(edits, tools));
    const byTool = new Map<string, InitReport>();
    for (const { name, setup, invocation } of tools)
      byTool.set(name, await setup.init({ invocation, isDryRun, apply }));
    return byTool;
  });

  for (const [name, { steps }] of reports)
    printLines(steps.flatMap((step) => `${name}: ${step}`.split("\n")));
  for (const { heading, items } of [...reports.values()].flatMap(({ sections = [] }) => sections))
    if (items.length > 0) printLines(["", `${heading}:`, ...items.map((item) => `  ${item}`)]);
  return 0;
};

async function loadToolsInUse(git: Invocation): Promise<Tool[]> {
  const inUse = findToolsInUse(git);
  const tools: Tool[] = [];
  for (const { profile, loadSetup } of adapters) {
    if (!loadSetup || !inUse.includes(profile.name)) continue;
    const invocation = openInvocation({ tool: profile.name }, { onWarning: git.warn });
    tools.push({ name: profile.name, invocation, ...(await loadSetup()) });
  }
  return tools;
}

async function restyle(edits: readonly Edit[], tools: readonly Tool[]): Promise<readonly Edit[]> {
  for (const { setup, invocation } of tools)
    edits = (await setup.restyle?.(edits, invocation)) ?? edits;
  return edits;
}
