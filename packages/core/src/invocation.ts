import { findConfig } from "./config/config-file";
import {
  createSettings,
  findProfile,
  SHARED_IGNORE_FILE,
  withKnownNames,
  type BuiltInProfile,
  type Settings,
} from "./config/settings";
import { MonoignoreError, warnOnce, type Warn } from "./errors";
import { isDirectory, realPath } from "./files";
import type { Rule } from "./pattern/rule";
import { platform } from "./platform";
import type { Selection, TreeOptions } from "./tree/directory";
import type { Overlay } from "./tree/ignore-files";
import { findInvocationRoot, findRuleAgainst, rootAt, TOP_AS_ROOT } from "./tree/invocation-root";
import { Lookup } from "./tree/lookup";
import { findIgnoreFileAbove, findTop, raiseTop, type Top } from "./tree/top";
import { openTree } from "./tree/tree";
import type { Profile, ResolverOptions } from "./types";

export interface InvocationOptions extends ResolverOptions {
  /** The profiles of the built-in tools, which can be used without any configuration. */
  readonly profiles: readonly BuiltInProfile[];
  /** Changes the tool's profile after the user's configuration has been applied to it. */
  readonly adjustProfile?: (profile: Profile) => Profile;
  /**
   * If true, paths are judged exactly as `git check-ignore` judges them, and no configuration is
   * read.
   */
  readonly imitatesGit?: boolean;
  /**
   * True when monoignore runs inside another program, such as an editor. The working directory may
   * then have nothing to do with the files that are asked about.
   */
  readonly isHosted?: boolean;
  /**
   * Limits the run to some files, as `--since` does. Every other kept file is treated as ignored.
   */
  readonly selection?: Selection;
  readonly overlay?: Overlay;
  /** If false, as under `--no-ignore`, only the built-in rules apply. */
  readonly readsIgnoreFiles?: boolean;
}

export interface Location {
  readonly lookup: Lookup;
  /** The path relative to the top, with no final slash. It is "" for the top itself. */
  readonly relative: string;
  readonly absolute: string;
}

const MAX_REMEMBERED_TOPS = 5000;

/**
 * Answers whether paths are ignored for one tool, for a run that starts in one working directory.
 */
export class Invocation {
  readonly options: InvocationOptions;
  /** The working directory, as an absolute path with its symbolic links resolved. */
  readonly cwd: string;
  readonly top: Top;
  readonly settings: Settings;
  readonly home: Lookup;
  readonly warn: Warn;
  private readonly cwdAsTyped: string | undefined;
  private readonly givenRoot: string | undefined;
  private readonly byTop = new Map<string, Lookup>();
  private readonly byDirectory = new Map<string, Lookup>();

  constructor(options: InvocationOptions) {
    this.options = options;
    this.warn = warnOnce(options.onWarning);
    const cwd = platform.resolve(options.cwd ?? ".");
    this.cwd = realPath(cwd);
    this.cwdAsTyped = [cwd, platform.resolve(process.env.PWD ?? cwd)].find(
      (typed) => typed !== this.cwd && realPath(typed) === this.cwd,
    );

    if (options.root !== undefined) {
      this.givenRoot = realPath(platform.resolve(this.cwd, options.root));
      if (!isDirectory(this.givenRoot))
        throw new MonoignoreError(`the root ${options.root} is not a folder`);
    }

    const tool = options.tool ?? "git";
    const first = this.findTop(this.cwd, typeof tool === "string" ? undefined : tool);
    this.settings = this.loadSettings(tool, this.cwd, first);
    // Outside a repository, the top is the highest folder with an ignore file. The configuration
    // may have named more ignore files, so the top is searched for again.
    this.top = first.kind === "repository" ? first : this.findTop(this.cwd, this.settings.profile);
    if (this.givenRoot !== undefined && platform.within(this.givenRoot, this.top.path))
      this.warn(
        `--root ${options.root} is above the repository root, so ${this.top.path} is used instead`,
      );
    if (!options.imitatesGit) this.warnOfRulesAbove();
    this.home = this.createLookup(this.top, this.settings, this.cwd);
    this.byTop.set(this.top.path, this.home);
  }

  /**
   * Returns the rule that decides whether a path is ignored, or undefined if no rule matches. A
   * path that ends in `/` is taken as a directory.
   */
  verdict(path: string, isDirectory?: boolean): Rule | undefined {
    isDirectory ??= saysDirectory(path) || undefined;
    const absolute = this.resolve(path);
    // The top and the folders above it are never ignored. A program such as ESLint that starts
    // higher up asks about each of them on its way down.
    if (isDirectory && platform.within(absolute, this.top.path) !== undefined) return undefined;
    const { lookup, relative } = this.locate(absolute);
    return lookup.verdict(relative, isDirectory);
  }

  /**
   * Finds the tree whose rules apply to a path, and the path's place in it. Symbolic links on the
   * way to the tree's top are resolved, but links inside the tree are not.
   */
  locate(path: string): Location {
    let absolute = this.resolve(path);
    const isHomeFinal = !this.options.isHosted || this.top.kind === "repository";
    const relative = isHomeFinal ? platform.within(this.top.path, absolute) : undefined;
    if (relative !== undefined) return locateIn(this.home, relative);

    const parent = platform.dirname(absolute);
    const isFolder = isDirectory(absolute);
    const directory = realPath(isFolder ? absolute : parent);
    absolute = isFolder
      ? directory
      : platform.resolve(directory, platform.relative(parent, absolute));
    const isAtHome = isHomeFinal && platform.within(this.top.path, absolute) !== undefined;
    const lookup = isAtHome ? this.home : this.lookupFor(directory);
    return locateIn(lookup, platform.relative(lookup.tree.path, absolute));
  }

  private resolve(path: string): string {
    const absolute = platform.resolve(this.cwd, path);
    const typed =
      this.cwdAsTyped && platform.isAbsolute(path)
        ? platform.within(this.cwdAsTyped, absolute)
        : undefined;
    return typed === undefined ? absolute : platform.resolve(this.cwd, typed);
  }

  private lookupFor(directory: string): Lookup {
    let lookup = this.byDirectory.get(directory);
    if (lookup) return lookup;
    if (this.byDirectory.size > MAX_REMEMBERED_TOPS) {
      this.byDirectory.clear();
      for (const top of this.byTop.keys()) if (top !== this.top.path) this.byTop.delete(top);
    }

    const top = this.findTop(directory, this.settings.profile);
    lookup = this.byTop.get(top.path);
    if (!lookup) {
      const settings = this.loadSettings(this.portableTool(this.settings), top.path, top);
      this.byTop.set(top.path, (lookup = this.createLookup(top, settings)));
    }
    this.byDirectory.set(directory, lookup);
    return lookup;
  }

  /**
   * Returns the run's tool for use with another configuration, which may not define it. A built-in
   * tool means the same there. Any other is passed on with the definition that it has in `settings`.
   */
  private portableTool({ profile }: Settings): string | Profile {
    const { tool = "git", profiles } = this.options;
    const isBuiltIn = profiles.some(({ name }) => name === profile.name);
    return isBuiltIn || typeof tool !== "string" ? tool : profile;
  }

  private createLookup(top: Top, settings: Settings, cwd?: string): Lookup {
    return new Lookup(openTree(this.describeTree(top, settings, cwd)));
  }

  private describeTree(top: Top, settings: Settings, cwd?: string): TreeOptions {
    const { warn, givenRoot } = this;
    const { imitatesGit, selection, overlay } = this.options;
    const inner =
      cwd === undefined && platform.within(top.path, this.top.path) ? this.home.tree : undefined;
    const options = { top, settings, warn, imitatesGit, selection, overlay };
    let root = TOP_AS_ROOT;
    if (inner) root = rootAt(top.path, this.top.path, "it is the working directory's top");
    else if (givenRoot !== undefined) root = rootAt(top.path, givenRoot, "it was given as --root");
    else if (cwd !== undefined) root = findInvocationRoot(options, cwd);
    return { ...options, root, inner };
  }

  private loadSettings(tool: string | Profile, start: string, top: Top): Settings {
    const { profiles, adjustProfile, imitatesGit, overlay } = this.options;
    const config = imitatesGit
      ? {}
      : withKnownNames(findConfig(start, top.path, overlay), profiles);
    const profile = findProfile(tool, profiles, config);
    const own = createSettings(adjustProfile?.(profile) ?? profile, profiles, config, this.options);
    const folder = config.directory;
    if (folder === undefined || folder === top.path) return own;

    // A vendored package may bring a configuration, which must not get it past the rules above it.
    const outer = this.loadSettings(this.portableTool(own), platform.dirname(folder), top);
    const fromHere = this.describeTree(top, outer, this.cwd);
    const { subprojects, subprojectConfigs } = outer;
    const isIgnored = findRuleAgainst({ ...fromHere, root: TOP_AS_ROOT }, folder) !== undefined;
    if (isIgnored && findRuleAgainst(fromHere, folder)) return outer;
    const mayLockItself =
      own.subprojects === "none" && subprojectConfigs.every((each) => !each.subprojects);
    return isIgnored && !mayLockItself
      ? { ...own, subprojects, subprojectConfigs }
      : { ...own, subprojectConfigs: [config, ...subprojectConfigs] };
  }

  private findTop(start: string, own: Profile | undefined): Top {
    const toolFiles = [...this.options.profiles, own].flatMap((each) => each?.ignoreFiles ?? []);
    const names = [".gitignore", SHARED_IGNORE_FILE, ...toolFiles];
    return raiseTop(findTop(start, names, this.options.imitatesGit), this.givenRoot);
  }

  /**
   * Warns if there is an ignore file above the top. Without `.git`, as in a Docker build, the top
   * may be found too low, and those rules would be skipped in silence.
   */
  private warnOfRulesAbove(): void {
    const { toolFiles, gitignore } = this.settings;
    const file = findIgnoreFileAbove(
      this.top,
      gitignore ? [...toolFiles, ".gitignore"] : toolFiles,
    );
    if (!file) return;
    const [path, folder] = [file, platform.dirname(file)].map((it) =>
      platform.relative(this.cwd, it),
    );
    this.warn(
      `${path} is not read: there is no repository here, so ${this.top.path} counts as the root. To read it, put --root ${folder} right after monoignore`,
    );
  }
}

function locateIn(lookup: Lookup, typed: string): Location {
  const relative = lookup.asOnDisk(typed);
  const { path, options } = lookup.tree;
  return { lookup, relative, absolute: relative ? path + relative : options.top.path };
}

export function saysDirectory(path: string): boolean {
  return platform.toSlashes(path).endsWith("/");
}
