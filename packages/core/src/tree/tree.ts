import { toComparable, type Repository } from "../git/repository";
import type { CaseMode } from "../pattern/letter-case";
import { BUILT_IN_SOURCE, excludes, type Rule } from "../pattern/rule";
import { descend, parseIgnoreFile, pushFile, type Stack } from "../pattern/stack";
import { withSlash } from "../platform";
import type { Directory, Selection, Tree, TreeOptions } from "./directory";
import {
  gitCaseMode,
  mayHaveEntry,
  readExcludeFiles,
  readOwnFile,
  type Listing,
} from "./ignore-files";
import { clearInside, clearWayTo } from "./set-aside";
import { listOtherVcsFolders, openNestedRepository, openTopRepository } from "./top";
import { findPersonalExclusion, judgeByRules } from "./verdict";

type Inherited = Omit<Directory, "tree" | "towardRoot">;

export const openTree = (options: TreeOptions): Tree => new TreeOnDisk(options);

class TreeOnDisk implements Tree {
  readonly options: TreeOptions;

  readonly path: string;
  readonly imitatesGit: boolean;
  readonly selection: Selection | undefined;
  readonly skipsNested: boolean;
  private openedTop: Directory | undefined;

  constructor(options: TreeOptions) {
    this.options = options;
    this.path = withSlash(options.top.path);
    this.imitatesGit = options.imitatesGit ?? false;
    this.selection = options.selection;
    this.skipsNested = options.settings.nestedRepositories === "skip";
  }

  get top(): Directory {
    if (this.openedTop) return this.openedTop;
    const { top, settings, warn } = this.options;
    const repository = openTopRepository(top, settings.gitignore, warn);
    const origin = { source: BUILT_IN_SOURCE, stack: "built-in", caseMode: "exact" } as const;
    // In a Jujutsu, Mercurial or Sapling repository, the folder `.jj`, `.hg` or `.sl` is always
    // ignored, as `.git` is in a git repository.
    const stores = top.dotGit ? [] : listOtherVcsFolders(top.path).map((name) => `/${name}/`);
    const patterns = [...stores, ...(settings.profile.builtIn ?? [])];
    const builtIn = pushFile([], parseIgnoreFile(patterns.join("\n"), origin, ""));
    const git = settings.gitignore ? readExcludeFiles(repository, "", warn) : [];
    return (this.openedTop = this.addOwnFiles(
      {
        relative: "",
        builtIn,
        git,
        tool: [],
        repository,
        exclusion: undefined,
        personalExclusion: undefined,
      },
      undefined,
    ));
  }

  open(parent: Directory, name: string, listing: Listing): Directory {
    const { root, settings, inner, warn } = this.options;
    const relative = `${parent.relative}${name}/`;
    if (inner && relative === root.relative) return inner.top;

    const isOnTheWay = name === parent.towardRoot;
    const own = isOnTheWay ? root.subprojects.filter((each) => each.relative === relative) : [];
    const key = toComparable(name, parent.repository);
    const inherit = (stack: Stack) =>
      own[0] ? clearInside(own[0], descend(stack, key), stack) : descend(stack, key);
    const nested =
      !this.imitatesGit && mayHaveEntry(listing, ".git")
        ? openNestedRepository(this.path + relative, parent.repository, warn)
        : undefined;
    // An excluded folder may be entered for the sake of a subproject further down. It then keeps its
    // exclusion, so that its other entries stay ignored.
    const above = isOnTheWay ? clearWayTo(own, parent, name) : parent;
    const rule = isOnTheWay ? judgeByRules(above, name, true) : undefined;

    return this.addOwnFiles(
      {
        relative,
        builtIn: inherit(parent.builtIn),
        git:
          nested && settings.gitignore
            ? readExcludeFiles(nested, relative, warn)
            : inherit(parent.git),
        tool: inherit(parent.tool),
        repository: nested ?? parent.repository,
        exclusion: excludes(rule) ? rule : undefined,
        personalExclusion: nested ? undefined : findPersonalExclusion(above, key),
      },
      listing,
    );
  }

  close(parent: Directory, name: string, exclusion: Rule): Directory {
    return { ...parent, relative: `${parent.relative}${name}/`, exclusion, towardRoot: undefined };
  }

  private addOwnFiles(inherited: Inherited, listing: Listing): Directory {
    const { root, settings, warn, overlay } = this.options;
    const { relative, builtIn, repository, exclusion, personalExclusion } = inherited;
    let { git, tool } = inherited;

    const isForGit = settings.toolFiles.length === 0;
    const reading = {
      top: this.path,
      base: relative,
      listing,
      repository,
      overlay,
      warn,
      isForGit,
    };
    if (settings.gitignore)
      git = pushFile(git, readOwnFile(reading, ".gitignore", "git", gitCaseMode(repository)));
    for (const name of settings.readsIgnoreFiles ? settings.toolFiles : [])
      tool = pushFile(tool, readOwnFile(reading, name, "tool", this.toolCaseMode(repository)));

    const isAboveRoot =
      root.relative.length > relative.length && root.relative.startsWith(relative);
    const towardRoot = isAboveRoot ? root.relative.slice(relative.length).split("/")[0] : undefined;
    return {
      tree: this,
      relative,
      builtIn,
      git,
      tool,
      repository,
      exclusion,
      personalExclusion,
      towardRoot,
    };
  }

  private toolCaseMode(repository: Repository): CaseMode {
    const { ignoreCase } = this.options.settings.profile;
    if (ignoreCase === undefined) return gitCaseMode(repository);
    return ignoreCase ? "unicode" : "exact";
  }
}
