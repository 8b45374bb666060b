import { describeRule, type Verdict, type VerdictChange } from "@monoignore/core";

export interface ToolChange extends VerdictChange {
  readonly tool: string;
}

/** One line for each file or folder. Tools that agree on one share its line. */
export function describeChanges(changes: readonly ToolChange[]): string[] {
  const alike = new Map<string, { change: ToolChange; tools: string[] }>();
  for (const change of changes) {
    const key = describeChange(change, []);
    if (!alike.has(key)) alike.set(key, { change, tools: [] });
    alike.get(key)!.tools.push(change.tool);
  }
  return [...alike.values()]
    .sort((a, b) => Number(a.change.path > b.change.path) - Number(a.change.path < b.change.path))
    .map(({ change, tools }) => describeChange(change, tools));
}

function describeChange(change: VerdictChange, tools: readonly string[]): string {
  const { path, before, after } = change;
  const size = path.endsWith("/") ? ` (${describeSize(change)})` : "";
  const now = `now ${stateOf(after)} for ${tools.join(", ")}${causeOf(after)}`;
  return `${path}${size}: ${now}; was ${stateOf(before)}${causeOf(before)}`;
}

function describeSize({ files, holdsIgnored, after }: VerdictChange): string {
  const count = files.length === 1 ? "1 file" : `${files.length} files`;
  return holdsIgnored && !after.ignored ? `${count}; the rest stays ignored` : count;
}

const stateOf = ({ ignored }: Verdict) => (ignored ? "ignored" : "kept");

const causeOf = ({ rule }: Verdict) => (rule ? ` by ${describeRule(rule)}` : "");
