// Turborepo and Nx hash only a package's own files by default. With monoignore, a check also
// depends on the ignore files above the package, so a cache that lacks them replays a stale pass.

import { findNodePackage, isOlder } from "@monoignore/adapter";
import {
  ancestors,
  baseName,
  isMonoignoreConfigName,
  isWorkspaceMember,
  platform,
  readText,
  type Invocation,
} from "@monoignore/core";
import { findFiles, findWriteObstacle } from "../project";
import { appendTo, applySplices, type Splice } from "../script/edit-text";
import { elementsOf, parseValue, propertiesOf, type Expression } from "../script/parse-script";
import type { Inventory } from "../survey/inventory";
import { editText, type Draft } from "./draft";

/** Matches the name of a task, executor or plugin that may run a formatter without a script. */
const FORMATTING = /lint|format|fmt|prettier/i;

/** A config of a task runner, which is JSON with comments. */
interface Source {
  readonly text: string;
  readonly data: Expression | undefined;
}

interface Workspace {
  readonly folder: string;
  readonly root: Source;
  /** The folders of the workspace's packages. */
  readonly packages: readonly string[];
  /** Gives the globs for the files that a task reads in each folder above its package, if any. */
  readonly inputsOf: (task: string) => string[];
}

/** Adds the cache inputs to the draft. Returns the files that need them but cannot be edited. */
export function addCacheInputs(draft: Draft, git: Invocation, tools: readonly Inventory[]) {
  const files = [...findFiles(git)].map(({ absolute }) => absolute);
  const named = (pattern: RegExp, folder = git.top.path) =>
    files.filter(
      (path) =>
        pattern.test(baseName(path)) &&
        platform.within(folder, path) &&
        !findWriteObstacle(path, git),
    );
  const others = [
    ...files.map(baseName).filter(isMonoignoreConfigName),
    ...tools.flatMap(({ invocation }) => invocation.settings.toolFiles),
  ].filter((name) => !/^\.(.*ignore|monoignorerc.*)$/.test(name));
  const inputsOf = (task: string) => {
    const users = tools.filter(({ teamCalls }) =>
      teamCalls.some(({ scripts }) => scripts.includes(task)),
    );
    if (users.length === 0 && !FORMATTING.test(task)) return [];
    const own = users.flatMap(({ setup }) => setup.cacheInputs ?? []);
    return [...new Set([".*ignore", ".monoignorerc*", ...others, ...own])];
  };

  return named(/^(turbo\.jsonc?|nx\.json)$/).flatMap((rootFile) => {
    const folder = platform.dirname(rootFile);
    const root = toSource(readText(rootFile)?.text ?? "");
    const isNx = rootFile.endsWith("/nx.json");
    if (!isNx && folder !== git.top.path && valueAt(root.data, "extends")) return [];
    const manifests = named(/^package\.json$/, folder).map(platform.dirname);
    const packages = manifests.filter((each) => !isNx && isWorkspaceMember(each, folder));
    const workspace = { folder, root, packages, inputsOf };
    return named(isNx ? /^(nx|project|package)\.json$/ : /^turbo\.jsonc?$/, folder).filter(
      (path) =>
        !editText(draft, path, (text) => {
          const source = toSource(text);
          const plan = isNx ? planNx : planTurbo;
          return source.data && applySplices(text, plan(source, path === rootFile, workspace));
        }) && path === rootFile,
    );
  });
}

/** See https://turborepo.com/docs/reference/configuration#inputs for the meaning of these globs. */
function planTurbo({ text, data }: Source, isRoot: boolean, workspace: Workspace): Splice[] {
  const { folder, root, packages, inputsOf } = workspace;
  const tasksIn = (node?: Expression) =>
    propertiesOf(valueAt(node, "tasks") ?? valueAt(node, "pipeline"));
  const listFolders = (distance: number) =>
    packages
      .flatMap((each) => ancestors(each, folder).slice(distance, -1))
      .map((each) => `${platform.relative(folder, each)}/.*ignore`);

  const tasks = [...tasksIn(data)]
    .map(([key, task]) => ({ key, task, names: inputsOf(key.replace(/.*#/, "")) }))
    .filter(({ task, names }) => names.length > 0 && !isSetTo(task, "cache", false));

  // Older versions cannot name a file of the root among one task's inputs.
  if (isOlder(findNodePackage("turbo", folder)?.version ?? "2.5", "2.5")) {
    const names = tasks.flatMap((each) => each.names);
    const globs = [...names, ...listFolders(1)];
    return isRoot && names.length > 0 ? extend(text, data, "globalDependencies", globs, []) : [];
  }
  return tasks.flatMap(({ key, task, names }) => {
    const inputs = valueAt(task, "inputs");
    // A task with a list of its own may not even cover the ignore files inside its package.
    const inside = inputs && !stringsIn(inputs).includes("$TURBO_DEFAULT$") ? ["**/.*ignore"] : [];
    const fromRoot = [...names, ...listFolders(2)].map((glob) => `$TURBO_ROOT$/${glob}`);
    const isAtRoot = key.startsWith("//#") || packages.length === 0;
    const globs = isAtRoot ? inside : [...inside, "../.*ignore", ...fromRoot];
    const isInherited = !isRoot && tasksIn(root.data).has(key);
    return extend(text, task, "inputs", globs, isInherited ? undefined : ["$TURBO_DEFAULT$"]);
  });
}

/** See https://nx.dev/reference/inputs for the inputs that a target has if it lists none. */
function planNx({ text, data }: Source, isRoot: boolean, { root, inputsOf }: Workspace): Splice[] {
  const project = valueAt(data, "nx") ?? data;
  const toGlobs = (names: string[]) => names.map((name) => `{workspaceRoot}/**/${name}`);
  // A list for a target would replace the inputs that a plugin infers. Those include `default`, so
  // that named input is extended in such a workspace.
  const isInferred = ["plugins", "tasksRunnerOptions"]
    .map((key) => valueAt(root.data, key))
    .some((node) => node && FORMATTING.test(root.text.slice(node.start!, node.end!)));
  const defaults = propertiesOf(valueAt(root.data, "targetDefaults"));

  const targets = propertiesOf(valueAt(project, isRoot ? "targetDefaults" : "targets"));
  const splices = [...targets].flatMap(([key, entries]) =>
    elementsOf(entries).flatMap((target) => {
      const runs = ["executor", "command"].flatMap((name) => stringsIn(valueAt(target, name)));
      const needsList = isRoot || (isSetTo(target, "cache", true) && !defaults.has(key));
      const implied = needsList && !isInferred ? ["default", "^default"] : undefined;
      const globs = isSetTo(target, "cache", false)
        ? []
        : toGlobs([key, ...runs].flatMap(inputsOf));
      return extend(text, target, "inputs", globs, implied);
    }),
  );
  if (!isInferred) return splices;
  const namedInputs = valueAt(project, "namedInputs");
  const globs = toGlobs(inputsOf("lint"));
  const implied = isRoot ? ["{projectRoot}/**/*"] : undefined;
  if (namedInputs || !implied)
    return [...splices, ...extend(text, namedInputs, "default", globs, implied)];
  const entry = `"namedInputs": { "default": ${toList([...implied, ...globs])} }`;
  return [...splices, ...appendTo(text, data!, [entry])];
}

/**
 * Adds the missing globs to the list under `key`. If there is no such list, one is made that starts
 * with the `implied` entries, unless those are undefined.
 */
function extend(
  text: string,
  object: Expression | undefined,
  key: string,
  globs: readonly string[],
  implied: readonly string[] | undefined,
): Splice[] {
  const list = valueAt(object, key);
  const missing = [...new Set(globs)].filter((glob) => !stringsIn(list).includes(glob));
  if (missing.length === 0 || object?.type !== "ObjectExpression") return [];
  if (list?.type === "ArrayExpression") return appendTo(text, list, missing.map(quote));
  if (list || !implied) return [];
  return appendTo(text, object, [`"${key}": ${toList([...implied, ...missing])}`]);
}

const toSource = (text: string): Source => ({ text, data: parseValue(text) });
const quote = (text: string) => JSON.stringify(text);
const toList = (entries: readonly string[]) => `[${entries.map(quote).join(", ")}]`;
const valueAt = (object: Expression | undefined, key: string) => propertiesOf(object).get(key);

const stringsIn = (node: Expression | undefined) =>
  elementsOf(node).flatMap((each) => (each.type === "StringLiteral" ? each.value : []));

function isSetTo(object: Expression, key: string, value: boolean): boolean {
  const node = valueAt(object, key);
  return node?.type === "BooleanLiteral" && node.value === value;
}
