import {
  canImport,
  describeRefusal,
  findNodePackage,
  readManifest,
  type Manifest,
  type Versions,
} from "@monoignore/adapter";
import {
  ancestors,
  ANY_FILE,
  baseName,
  canList,
  describeRule,
  entriesInside,
  excludes,
  findFileUp,
  Invocation,
  isFile,
  isRecord,
  isWorkspaceMember,
  lstat,
  memoize,
  platform,
  realPath,
  VCS_FOLDERS,
  walk,
  type Entry,
  type Rule,
} from "@monoignore/core";
import { isScript } from "./script/edit-script";

export interface ProjectFile extends Entry {
  readonly absolute: string;
}

/** Installed packages are not the team's, even if no `.gitignore` lists them. */
const holdsInstalled = (path: string, rule: Rule | undefined) =>
  baseName(path) === "node_modules" && rule?.stack !== "tool";

/** Caches the walk of the kept folders, which init and doctor need several times. */
const listEntries = memoize(({ home }: Invocation) =>
  memoize((start: string) => {
    const relative = platform.relative(home.tree.path, start);
    // A folder that one tool ignores may be unreadable, and another tool may not ignore it.
    const shouldEnter = (path: string, rule: Rule | undefined) =>
      !excludes(rule) && !holdsInstalled(path, rule) && canList(home.tree.path + path);
    return [...walk(home.directoryAt(relative && `${relative}/`), home.tree.path, { shouldEnter })];
  }),
);

/**
 * Yields every file and link below `start`, as they were at the first call. An ignored folder is
 * entered if `shouldEnter` says so, but node_modules only if a rule re-includes it.
 */
export function* findFiles(
  invocation: Invocation,
  start = invocation.top.path,
  shouldEnter: (ignoredFolder: string, rule: Rule) => boolean = () => false,
): Generator<ProjectFile> {
  const base = invocation.home.tree.path;
  for (const entry of listEntries(invocation)(start)) {
    const { path, type, rule } = entry;
    if (type !== "directory") yield { ...entry, absolute: base + path };
    else if (excludes(rule) && shouldEnter(path, rule)) {
      for (const inner of entriesInside({ ...entry, rule }, base))
        if (inner.type !== "directory") yield { ...inner, rule, absolute: base + inner.path };
    }
  }
}

/**
 * Finds the package that a file belongs to. A package.json that only sets `type` or options does
 * not count as one.
 */
export function findOwner(file: string, top: string): Manifest | undefined {
  const accept = (path: string) => {
    const manifest = readManifest(path);
    return "name" in manifest.data || dependenciesOf(manifest).length > 0;
  };
  const found = findFileUp("package.json", platform.dirname(file), { accept, last: top });
  return found === undefined ? undefined : readManifest(found);
}

export function dependenciesOf({ data }: Manifest): string[] {
  return [data.dependencies, data.devDependencies, data.peerDependencies]
    .filter(isRecord)
    .flatMap(Object.keys);
}

/** Matches a path through a folder whose name says that it holds test data or templates. */
const FIXTURE_FOLDER = /(^|\/)([^/]*fixtures?_*|_*(templates?|test[-_]?data)_*)\//i;

/**
 * Matches folders that usually hold test data or templates, but may also hold a real package of the
 * workspace.
 */
const LIKELY_FIXTURE_FOLDER =
  /(^|\/)(_*(tests?|specs?|e2e)_*\/[^/]+|(fixtures?|templates?)[-_.][^/]+)\//i;

/**
 * Tells whether a file is test data or a template. Such a config may be broken or lack the hook on
 * purpose, so it is not edited.
 */
export function isFixture(file: string, top: string): boolean {
  const path = platform.within(top, file) ?? "";
  if (FIXTURE_FOLDER.test(path)) return true;
  if (!LIKELY_FIXTURE_FOLDER.test(path)) return false;
  const project = ancestors(platform.dirname(file), top).find((folder) =>
    isWorkspaceMember(folder, top),
  );
  return LIKELY_FIXTURE_FOLDER.test(platform.relative(project ?? top, file));
}

/** Makes `Setup.locate` for a formatter from npm. */
export function locateWith(versions: Versions) {
  return memoize((directory: string) => {
    const found = findNodePackage(versions.name, directory);
    if (!found) return `${versions.name} is not installed there`;
    return describeRefusal(versions, found.version) ?? found;
  });
}

/**
 * Matches folders of examples, whose packages are made to be copied out even if the workspace lists
 * them.
 */
const EXAMPLE_FOLDER = /(^|\/)(examples?|starters?|samples?|demos?)\//i;

export const isExample = (file: string, top: string) =>
  EXAMPLE_FOLDER.test(platform.relative(top, file));

/**
 * Says why a config or a script must not come to need monoignore, and what would change that. Under
 * `assumesInstall`, monoignore counts as installed in the repository root.
 */
export function findObstacle(
  config: string,
  invocation: Invocation,
  assumesInstall = false,
): string | undefined {
  const top = invocation.top.path;
  const source = platform.within(top, config);
  if (source === undefined)
    return "it lies above the repository root. Give the root a config of its own";
  const obstacle = findWriteObstacle(config, invocation);
  if (obstacle && lstat(config)) return obstacle;
  // An ignored package.json is no obstacle. Many projects ignore it only because the package
  // manager formats it.
  if (!/(^|\/)package\.(json|yaml)$/.test(source) && excludes(invocation.verdict(config, false)))
    return "it is ignored. Add the hook yourself, or stop ignoring it";

  const owner = findOwner(config, top);
  const manifest = owner ? platform.relative(top, owner.path) : "package.json";
  const need = `Add monoignore to the devDependencies of ${manifest} first`;
  if (owner && isStandalone(owner, top))
    return `its package may be used outside the workspace. ${need}`;
  if (owner && isPublished(config, owner))
    return `its package publishes it. Add monoignore to the dependencies of ${manifest}, or add the hook yourself`;
  if (assumesInstall || canImport("monoignore", platform.dirname(config))) return undefined;
  return owner || isFile(`${top}/package.json`)
    ? `its package cannot import monoignore. ${need}`
    : "it is in no package that could import monoignore";
}

/** Whether a config is the entry of a published package, whose users would then need monoignore. */
function isPublished(config: string, { directory, data }: Manifest): boolean {
  const { main, exports, dependencies } = data;
  const path = platform.relative(directory, config);
  const entries = JSON.stringify([main, exports]).replaceAll('"./', '"');
  const bringsHook = isRecord(dependencies) && "monoignore" in dependencies;
  return isScript(config) && !data.private && !bringsHook && entries.includes(JSON.stringify(path));
}

/** Whether a package may be installed by itself, and would then not find the root's monoignore. */
function isStandalone(owner: Manifest, top: string): boolean {
  const dependencies = dependenciesOf(owner);
  if (owner.directory === top || dependencies.includes("monoignore")) return false;
  if (isExample(owner.path, top)) return true;
  return dependencies.length > 0 && !isWorkspaceMember(owner.directory, top);
}

/**
 * Returns the reason why init and `doctor --fix` must not write a file, in words that follow
 * "since", or undefined if they may. A link counts as the file that it leads to.
 */
export function findWriteObstacle(file: string, invocation: Invocation): string | undefined {
  const path = realPath(file);
  const top = invocation.top.path;
  if (platform.within(top, path) === undefined) return "it lies above the repository root";
  if (isInNestedRepository(path, top)) return "it belongs to a submodule or another repository";
  if (isFixture(path, top)) return "it is a fixture or a template";

  // A rule such as `*` matches every name in the invocation root, but does not make that folder
  // itself ignored.
  const folder = platform.dirname(path);
  const root = platform.resolve(top, invocation.home.tree.options.root.relative);
  const isOwnFolder = platform.within(folder, root) !== undefined;
  const protection = isOwnFolder ? undefined : invocation.verdict(`${folder}/${ANY_FILE}`, false);
  if (excludes(protection)) return `its folder is ignored by ${describeRule(protection)}`;

  // If git ignored a new file, other clones would get the edits that need it, but not the file.
  const hiding = lstat(path) ? undefined : openAsGit(top).verdict(path, false);
  return excludes(hiding)
    ? `git would not track ${platform.relative(top, path)}, because of ${describeRule(hiding)}`
    : undefined;
}

export function isInNestedRepository(file: string, top: string): boolean {
  const isRepository = (folder: string) => VCS_FOLDERS.some((store) => lstat(`${folder}/${store}`));
  return ancestors(platform.dirname(file), top).slice(0, -1).some(isRepository);
}

const openAsGit = memoize(
  (top: string) => new Invocation({ profiles: [], cwd: top, root: top, gitignore: true }),
);
