import { MonoignoreError } from "../errors";
import type { Profile } from "../types";
import type { FoundConfig } from "./config-file";

export const SHARED_IGNORE_FILE = ".monoignore";

const GIT_PROFILE: Profile = { name: "git" };

export interface BuiltInProfile extends Profile {
  /**
   * Set for a tool that users could define in their configuration before it was built in. So that
   * their results stay the same, their definition replaces this profile whole, and this tool's
   * ignore files do not count in the search for the top.
   */
  readonly yieldsToConfig?: boolean;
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

export function findProfile(
  tool: string | Profile,
  known: readonly BuiltInProfile[],
  config: FoundConfig,
): Profile {
  const name = typeof tool === "string" ? tool : tool.name;
  const configured = new Map(Object.entries(config.tools ?? {}));
  const profiles = [
    GIT_PROFILE,
    ...known.filter((each) => !(each.yieldsToConfig && configured.has(each.name))),
  ];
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
