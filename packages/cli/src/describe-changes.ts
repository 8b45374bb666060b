import { describeRule, groupBy, type Verdict, type VerdictChange } from "@monoignore/core";

interface ToolChange extends VerdictChange {
  readonly tool: string;
}

/**
 * Formats the changes as one line for each file or folder. Tools for which a path changed in the
 * same way share a line.
 */
export function describeChanges(changes: readonly ToolChange[]): string[] {
  return [...groupBy(changes, (change) => describeChange(change, [])).values()]
    .map((alike) => ({ change: alike[0]!, tools: alike.map(({ tool }) => tool) }))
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
