import type { Warn } from "@monoignore/core";
import { findTeamCalls, type Project, type Tool } from "@monoignore/setup";
import { adapters, profiles } from "./adapters";
import { openInvocation } from "./options";
import { findToolsInUse } from "./tools-in-use";

/**
 * Finds the formatters in use, and the team's calls of them. `only` names the one to work on.
 * Flags such as `--root` are not applied, because a config hook never sees them either.
 */
export async function openProject(only: string | undefined, onWarning: Warn): Promise<Project> {
  const git = openInvocation({}, { onWarning });
  const calls = findTeamCalls(
    git,
    profiles.map(({ name }) => name),
  );
  const inUse = [...findToolsInUse(git), ...calls.map(({ tool }) => tool), only];
  const tools: Tool[] = [];
  for (const {
    profile: { name },
    title,
    loadSetup,
  } of adapters) {
    if (!loadSetup || !inUse.includes(name)) continue;
    const invocation = openInvocation({ tool: name }, { onWarning: git.warn });
    const isChosen = only === undefined || only === name;
    tools.push({ name, title, invocation, isChosen, ...(await loadSetup()) });
  }
  return { git, calls, tools };
}
