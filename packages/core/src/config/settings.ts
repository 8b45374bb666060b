import { MonoignoreError } from "../errors";
import type { Profile } from "../types";
import type { FoundConfig } from "./config-file";

export const SHARED_IGNORE_FILE = ".monoignore";

const GIT_PROFILE: Profile = { name: "git" };

export interface BuiltInProfile extends Profile {
  /** Under `subprojects: workspace`, a file with this ending makes its folder a subproject. */
  readonly projectFileEnding?: string;
}

/** The settings of one run: a tool's profile, with the user's configuration and flags applied. */
export interface Settings {
  readonly profile: Profile;
  /**
   * The names of the tool's ignore files in each directory. A later one overrules an earlier one.
   */
  readonly toolFiles: readonly string[];
  readonly readsIgnoreFiles: boolean;
  readonly gitignore: boolean;
  readonly subprojects: NonNullable<FoundConfig["subprojects"]>;
  /** The configurations whose `subprojects` setting counts, from the nearest to the outermost. */
  readonly subprojectConfigs: readonly FoundConfig[];
  /** Whether a file's name has the `projectFileEnding` of any built-in tool. */
  readonly isProjectFile: (name: string) => boolean;
  readonly nestedRepositories: NonNullable<FoundConfig["nestedRepositories"]>;
  readonly config: FoundConfig;
}

/** Returns the name of a built-in tool in place of one that differs from it only in letter case. */
function toKnownName(name: string, known: readonly Profile[]): string {
  return [GIT_PROFILE, ...known].find((each) => each.name === name.toLowerCase())?.name ?? name;
}

/** Returns the configuration with each built-in tool under its own name, as in `prettier`. */
export function withKnownNames(config: FoundConfig, known: readonly Profile[]): FoundConfig {
  if (!config.tools) return config;
  const tools = new Map<string, object>();
  for (const [key, entry] of Object.entries(config.tools)) {
    const name = toKnownName(key, known);
    tools.set(name, { ...tools.get(name), ...entry });
  }
  return { ...config, tools: Object.fromEntries(tools) };
}

export function findProfile(
  tool: string | Profile,
  known: readonly Profile[],
  config: FoundConfig,
): Profile {
  const name = typeof tool === "string" ? toKnownName(tool, known) : tool.name;
  const configured = new Map(Object.entries(config.tools ?? {}));
  const profiles = [GIT_PROFILE, ...known];
  const base = typeof tool === "string" ? profiles.find((profile) => profile.name === name) : tool;

  if (!base && !configured.has(name)) {
    const names = new Set([...profiles.map((profile) => profile.name), ...configured.keys()]);
    throw new MonoignoreError(
      `unknown tool "${name}"; the known tools are ${[...names].join(", ")}`,
    );
  }
  const changes = Object.entries(configured.get(name) ?? {}).filter(
    ([, value]) => value !== undefined,
  );
  return { ...base, ...Object.fromEntries(changes), name };
}

export function createSettings(
  profile: Profile,
  known: readonly BuiltInProfile[],
  config: FoundConfig,
  { gitignore, readsIgnoreFiles = true }: { gitignore?: boolean; readsIgnoreFiles?: boolean },
): Settings {
  const hasToolStack = profile.name !== GIT_PROFILE.name;
  return {
    profile,
    toolFiles: hasToolStack
      ? [...new Set([SHARED_IGNORE_FILE, ...(profile.ignoreFiles ?? [])])]
      : [],
    readsIgnoreFiles,
    gitignore: readsIgnoreFiles && (gitignore ?? config.gitignore ?? true),
    subprojects: config.subprojects ?? "ignore-file",
    subprojectConfigs: [config],
    isProjectFile: (name) => known.some(({ projectFileEnding: end }) => end && name.endsWith(end)),
    nestedRepositories: config.nestedRepositories ?? (hasToolStack ? "skip" : "enter"),
    config,
  };
}
