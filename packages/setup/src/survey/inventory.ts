import { Child, type CallFlags, type Install, type Setup } from "@monoignore/adapter";
import {
  excludes,
  findUnlockedRoots,
  hasRawBytes,
  Invocation,
  isDirectory,
  memoize,
  platform,
} from "@monoignore/core";
import type { TeamCall } from "../calls/team-calls";
import { findFiles, isFixture, isInNestedRepository } from "../project";

export interface Tool {
  readonly name: string;
  readonly title: string;
  readonly setup: Setup;
  readonly invocation: Invocation;
  /** A tool that is not chosen is left as it is, but still checks what init writes for others. */
  readonly isChosen: boolean;
}

export interface Project {
  /** An invocation that applies only git's rules. */
  readonly git: Invocation;
  readonly tools: readonly Tool[];
  readonly calls: readonly TeamCall[];
}

/** One way in which the formatter is run without monoignore. */
export interface Call {
  /** Without this, the call stands for an editor, or for a command that someone types. */
  readonly team?: TeamCall;
  readonly directory: string;
  readonly install: Install | string;
  readonly flags: CallFlags;
}

/** What init and doctor know about one formatter before they ask it anything. */
export interface Inventory extends Tool {
  readonly top: string;
  /** The configs outside ignored folders, and those of subprojects. */
  readonly configs: readonly string[];
  /** The configs of fixtures, templates and other repositories, which are among `configs`. */
  readonly isForeign: (config: string) => boolean;
  readonly teamCalls: readonly TeamCall[];
  readonly calls: readonly Call[];
  /** Tells which files are ignored in a run that starts in a folder. */
  readonly invocationIn: (directory: string) => Invocation;
  /** The probe, which has loaded the configs as they were before init. */
  readonly probe: Child | undefined;
}

/** Runs `work` with an inventory of each tool, and ends the probes afterwards. */
export async function withInventories<T>(
  { tools, calls }: Project,
  work: (inventories: Inventory[]) => Promise<T>,
): Promise<T> {
  const inventories = await Promise.all(tools.map((tool) => takeInventory(tool, calls)));
  return work(inventories).finally(() => inventories.forEach(({ probe }) => probe?.close()));
}

async function takeInventory(tool: Tool, all: readonly TeamCall[]): Promise<Inventory> {
  const { name, setup, invocation } = tool;
  const top = invocation.top.path;
  const invocationIn = memoize((cwd: string) => new Invocation({ ...invocation.options, cwd }));
  const isForeign = (path: string) => isFixture(path, top) || isInNestedRepository(path, top);
  const subprojects = setup.hook ? findUnlockedRoots(invocationIn(top)) : [];
  const files = [top, ...subprojects].flatMap((root) => [...findFiles(invocationIn(root), root)]);
  const configs = files
    .filter(({ absolute, name }) => !hasRawBytes(absolute) && setup.hook?.isConfig(absolute, name))
    .map(({ absolute }) => absolute);

  const teamCalls = all.filter((call) => call.tool === name && isDirectory(call.directory));
  const calls: Call[] = [];
  const add = async (directory: string, args: readonly string[], team?: TeamCall) => {
    const flags = await setup.readCall({ args, directory, line: team?.line.text ?? "" });
    if (flags) calls.push({ team, directory, flags, install: setup.locate(directory) });
  };
  for (const call of teamCalls)
    if (call.kind !== "wrapped") await add(call.directory, call.args, call);

  // An editor may use any config, and any package's own copy of the formatter.
  const copyIn = (folder: string) => (setup.locate(folder) as Partial<Install>).directory;
  const withOwnCopy = files
    .filter(({ name, rule }) => name === "package.json" && !excludes(rule))
    .map(({ absolute }) => absolute)
    .filter((path) => copyIn(platform.dirname(path)) !== copyIn(top));
  const places = [...configs, ...withOwnCopy].filter((path) => !isForeign(path));
  for (const folder of setup.hook ? new Set([top, ...places.map(platform.dirname)]) : [])
    await add(folder, ["."]);

  const probe = setup.probe === undefined ? undefined : new Child(setup.probe, top);
  const distinct = [...new Set(configs)];
  return { ...tool, top, configs: distinct, isForeign, teamCalls, calls, invocationIn, probe };
}
