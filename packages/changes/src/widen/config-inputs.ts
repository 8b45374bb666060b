import type Json5 from "json5";
import { readFileSync } from "node:fs";
import {
  readManifest,
  valuesOfFlags,
  type Manifest,
  type WideningTriggers,
} from "@monoignore/adapter";
import {
  ancestors,
  attempt,
  encodeName,
  findFileUp,
  isDirectory,
  isFile,
  isMonoignoreConfigName,
  isRecord,
  listDirectory,
  memoize,
  nameOf,
  parseData,
  platform,
  readText,
  realPath,
  withSlash,
} from "@monoignore/core";
import { folderOfConfig } from "../work-tree-changes";
import {
  findScriptReferences,
  isInertKey,
  USUAL_MODULE_KEYS,
  type References,
} from "./script-references";
import {
  affectsRun,
  displayPath,
  isInside,
  MANIFEST,
  type WideningContext,
} from "./widening-context";

/** One of the formatter's current configs, whether or not it has changed. */
export interface Config {
  /** The words that name this config in a message. */
  readonly title: string;
  /** The folder whose files this config applies to. */
  readonly folder: string;
  readonly inputs: Inputs;
}

/** Patterns for the names of all the tracked files that `findConfigs` may need to read. */
export function listConfigNames({ configFiles, readByPlugins = {} }: WideningTriggers): RegExp[] {
  return [...configFiles, ...Object.values(readByPlugins), MANIFEST, /^\.?monoignore/];
}

/**
 * Finds the configs that affect the run, each with everything that it loads. The result's
 * `isConfig` tests whether a file name is that of a config. For a formatter whose flags are not
 * known, any word of `args` may name a config.
 */
export function findConfigs(context: WideningContext, args: readonly string[]) {
  const { invocation, changes, triggers } = context;
  const named = triggers.configFlags
    ? [
        ...valuesOfFlags(args, triggers.configFlags),
        ...args.flatMap((word) => /^@(.+)/.exec(word)?.[1] ?? []),
      ]
    : args.map((argument) => argument.replace(/^-[^=]*=/, ""));
  const plugins = Object.entries(triggers.readByPlugins ?? {});
  const isOwnKind = (name: string) =>
    triggers.configFiles.some((pattern) => pattern.test(name)) || isMonoignoreConfigName(name);
  const tracked = changes.tracked(() => true);
  const finder = createInputFinder(context);

  const read = (file: string): Config[] => {
    const settings = MANIFEST.test(nameOf(file)) ? readOwnKeys(context, file) : undefined;
    const folder = folderOfConfig(file);
    if (settings?.length === 0 || !affectsRun(context, folder)) return [];
    const inputs = settings
      ? finder.ofSettings(settings, platform.dirname(file))
      : finder.ofFile(realPath(file));
    return [{ title: displayPath(context, file), folder, inputs }];
  };

  const asGiven = named.map(platform.toSlashes).flatMap((value) => [value, `./${value}`]);
  const ofCommand = finder.ofSettings(
    asGiven.filter((value) => !isDirectory(value)),
    invocation.cwd,
  );
  // With an unknown formatter, a script on the command line may be the formatter itself, which is
  // meant to read the files that it is given.
  if (!triggers.configFlags) ofCommand.unknownAt = undefined;
  const configs = [
    { title: "the command", folder: changes.top, inputs: ofCommand },
    ...tracked
      .filter((file) => isOwnKind(nameOf(file)) || MANIFEST.test(nameOf(file)))
      .flatMap(read),
  ];

  // A plugin counts as in use if it is merely installed, because a shared config can load it
  // without any file in the repository naming it.
  const isInUse = (plugin: string) =>
    configs.some(({ inputs }) => inputs.packages.has(plugin)) ||
    ancestors(invocation.cwd).some((folder) =>
      isDirectory(`${withSlash(folder)}node_modules/${plugin}`),
    );
  const further = plugins.filter(([plugin]) => isInUse(plugin)).map(([, file]) => file);
  const isFurther = (name: string) => further.some((file) => file.test(name));
  return {
    configs: [...configs, ...tracked.filter((file) => isFurther(nameOf(file))).flatMap(read)],
    isConfig: (name: string) => isOwnKind(name) || isFurther(name),
  };
}

/**
 * Reads the formatter's settings from a package.json. Most have none, so the text is searched for
 * the keys before it is parsed.
 */
function readOwnKeys({ triggers }: WideningContext, file: string): unknown[] {
  const text = attempt("SystemError", () => readFileSync(encodeName(file), "utf8")) ?? "";
  const keys = triggers.manifestKeys?.filter((key) => text.includes(key)) ?? [];
  const values = keys.flatMap((key) => readManifest(file).data[key] ?? []);
  // Only linters have a rule probe. A string under a formatter's key names a shared config, but a
  // string under a linter's key loads nothing, so only a linter's objects are kept.
  return triggers.ruleProbe ? values.filter(isRecord) : values;
}

/** Everything that the formatter reads when it loads one config. */
interface Inputs {
  /**
   * These are the absolute paths of the repository's files and folders that the config imports or
   * reads.
   */
  readonly paths: Set<string>;
  /**
   * These are the names of the npm packages that the config imports, directly or through other
   * files.
   */
  readonly packages: Set<string>;
  /**
   * If the config runs code that may read any file, this is the first place where it does so, such
   * as "a.js:3".
   */
  unknownAt?: string;
}

/**
 * The files and packages that one file refers to directly. The files in `loaded` are searched for
 * further references, and those in `read` are not.
 */
interface DirectInputs {
  readonly loaded: readonly string[];
  readonly read?: readonly string[];
  readonly packages?: readonly string[];
  readonly unknownAt?: string;
}

const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$/;

/** Matches the files, other than scripts, whose text can name further files and packages. */
const DATA_FILE = /\.(json[5c]?|ya?ml|toml|css)$|rc$|\/[^./]+$/;

const MODULE_ENDINGS = [".js", ".cjs", ".mjs", ".ts", ".cts", ".mts", ".json"];

/** The keys of a package.json that name what is loaded when the package is imported. */
const LOADED_BY_MANIFEST = [
  "main",
  "module",
  "exports",
  "imports",
  "dependencies",
  "peerDependencies",
  "optionalDependencies",
];

const isPath = (specifier: string) =>
  /^\.\.?(\/|$)/.test(specifier) || platform.isAbsolute(specifier);

function listScripts(folder: string): string[] {
  return listDirectory(folder).flatMap((entry) => {
    const path = withSlash(folder) + entry.name;
    if (!entry.isDirectory()) return SCRIPT.test(path) ? path : [];
    return /^(node_modules|\.git)$/.test(entry.name) ? [] : listScripts(path);
  });
}

/** Extracts the package name from the start of a module specifier or a lockfile key. */
export function packageOf(specifier: string): string | undefined {
  return /^(?:@[\w.-]+\/)?\w[\w.-]*(?=$|[/@])/.exec(specifier)?.[0];
}

/**
 * Makes the functions that follow a config to every file and package that it loads or reads,
 * directly or through other files.
 */
function createInputFinder(context: WideningContext) {
  const { changes, triggers } = context;
  const { cwd } = context.invocation;
  const { moduleKeys = USUAL_MODULE_KEYS, expandName = () => [], ruleProbe } = triggers;
  const searchOnce = memoize(search);
  let workspace: Manifest[] | undefined;

  const isSource = (path: string) =>
    /^(?!(.*\/)?node_modules(\/|$))/.test(platform.within(changes.top, path) ?? "node_modules");

  /**
   * Lists every file in the repository that a module loader might load for `path`, including
   * deleted ones.
   */
  function findModuleFiles(path: string): string[] {
    const guesses = [
      path,
      path.replace(/\.([cm]?)js$/, ".$1ts"),
      ...MODULE_ENDINGS.flatMap((ending) => [path + ending, `${path}/index${ending}`]),
      ...(path === changes.top ? [] : [`${path}/package.json`]),
    ];
    const found = guesses.filter((file) => changes.edited.has(file) || isFile(file));
    return found.flatMap((file) => [file, realPath(file)]).filter(isSource);
  }

  /**
   * Finds the folders in the repository that hold the source of a package which is imported from
   * the folder `from`.
   */
  function findPackageSources(name: string | undefined, from: string): string[] {
    if (name === undefined) return [];
    const installed = ancestors(from)
      .map((folder) => `${withSlash(folder)}node_modules/${name}`)
      .find(isDirectory);
    if (installed && isSource(realPath(installed))) return [realPath(installed)];
    // The package is looked up by name, because Yarn's Plug'n'Play makes no links, and other
    // package managers may install a copy of a workspace package.
    workspace ??= changes.tracked((it) => MANIFEST.test(it)).map(readManifest);
    const named = workspace.filter(({ data }) => data.name === name).map((it) => it.directory);
    return installed ? named.filter((folder) => !isInside(from, folder)) : named;
  }

  /**
   * Resolves a module specifier, imported from `folder`, to the repository's files and package
   * folders.
   */
  function resolveSpecifier(specifier: string, folder: string): string[] {
    if (isPath(specifier)) return findModuleFiles(platform.resolve(folder, specifier));
    if (specifier.startsWith("#")) return [findFileUp("package.json", folder) ?? []].flat();
    const name = packageOf(specifier);
    return findPackageSources(name, folder).flatMap((source) => [
      source,
      ...findModuleFiles(source + specifier.slice(name!.length)),
    ]);
  }

  function resolveReferences(
    { loaded, read, mentioned }: References,
    folder: string,
  ): DirectInputs {
    const isPackage = (text: string) => triggers.packages?.test(text) || text.startsWith("@");
    const specifiers = [...loaded, ...loaded.flatMap(expandName), ...mentioned.filter(isPackage)];
    // A formatter's plugin may resolve the path in an option from the working directory.
    const named = mentioned
      .filter((text) => text.includes("."))
      .flatMap((text) =>
        [folder, ...(ruleProbe ? [] : [cwd])].map((base) => platform.resolve(base, text)),
      )
      .flatMap((path) => (isDirectory(path) ? [] : findModuleFiles(path)));
    const files = [
      ...specifiers.flatMap((specifier) => resolveSpecifier(specifier, folder)),
      ...named,
    ];
    // A script that names a package.json takes data from it, and does not load that package's code.
    const isOnlyRead = (path: string) =>
      nameOf(path) === "package.json" &&
      [...loaded, ...mentioned].some((text) => text.endsWith("package.json"));
    return {
      loaded: files.filter((path) => !isOnlyRead(path)),
      read: [...files.filter(isOnlyRead), ...read, ...read.map(realPath)],
      packages: specifiers.flatMap((specifier) => packageOf(specifier) ?? []),
    };
  }

  /**
   * Sorts the strings in a data config into module names and other strings. A string that is the
   * whole config names a shared config.
   */
  function findDataReferences(data: unknown): References {
    const found: References = { loaded: [], read: [], mentioned: [] };
    const visit = (value: unknown, namesModule: boolean): void => {
      if (Array.isArray(value)) for (const item of value) visit(item, namesModule);
      else if (typeof value === "string") {
        if (namesModule) found.loaded.push(value);
        // A linter is asked which of its rules read files, so its other options need no search.
        if (namesModule || !ruleProbe) found.mentioned.push(value);
      } else
        for (const [key, inner] of Object.entries(value ?? {}))
          if (!isInertKey(key, triggers)) visit(inner, moduleKeys.includes(key));
    };
    visit(data, true);
    return found;
  }

  function searchScript(text: string, file: string): DirectInputs {
    const folder = platform.dirname(file);
    const isOwnModule = (specifier: string) => resolveSpecifier(specifier, folder).length > 0;
    const references = findScriptReferences(text, file, { cwd, triggers, isOwnModule });
    // An import of an alias such as "@/rules" counts as unknown, because the settings that resolve
    // it are not read here.
    const hasAlias = references.loaded.some(
      (it) => !isPath(it) && !packageOf(it) && !/^(#|(?!file:|data:)\w+:|@\w[^/]*$)/.test(it),
    );
    const line = references.unknownLine ?? (hasAlias ? 1 : undefined);
    return {
      ...resolveReferences(references, folder),
      unknownAt: line ? `${displayPath(context, file)}:${line}` : undefined,
    };
  }

  function search(path: string): DirectInputs {
    const folder = platform.dirname(path);
    if (isDirectory(path)) return { loaded: [`${path}/package.json`].filter(isFile) };
    if (MANIFEST.test(nameOf(path))) {
      const { data } = readManifest(path);
      const fields = JSON.stringify(LOADED_BY_MANIFEST.map((key) => data[key]));
      const words = fields.match(/(?<=")[^",:[\]{}]+(?=")/g);
      const main = typeof data.main === "string" ? data.main : "index";
      const loaded = [`./${main}`, ...(words ?? [])].filter(
        (word) => !word.endsWith("/package.json"),
      );
      const direct = resolveReferences({ loaded, read: [], mentioned: [] }, folder);
      // An entry of "exports" may hold a wildcard, which stands for all the scripts in a folder.
      const folders = loaded.flatMap((word) => /^\.\/([^*]*\/)?(?=.*\*)/.exec(word)?.[0] ?? []);
      const scripts = folders.flatMap((name) => listScripts(platform.resolve(folder, name)));
      return { ...direct, loaded: [...direct.loaded, ...scripts] };
    }
    const text =
      SCRIPT.test(path) || DATA_FILE.test(path)
        ? attempt("MonoignoreError", () => readText(path)?.text)
        : undefined;
    if (!text) return { loaded: [] };
    if (SCRIPT.test(path)) return searchScript(text, path);
    // In a format that is not parsed here, such as TOML or CSS, any word may name a module.
    const data =
      attempt("SyntaxError", () => parseData(".json", text)) ??
      attempt("SyntaxError", () => (require("json5") as typeof Json5).parse<unknown>(text)) ??
      (/(ya?ml|rc)$/.test(path)
        ? attempt("SyntaxError", () => parseData(".yaml", text))
        : undefined) ??
      text.match(/[^\s"'`,;()[\]{}=]+/g);
    return resolveReferences(findDataReferences(data), folder);
  }

  function follow(start: DirectInputs): Inputs {
    const inputs: Inputs = { paths: new Set(), packages: new Set() };
    const reached = new Set([start]);
    for (const { loaded, read = [], packages = [], unknownAt } of reached) {
      for (const path of [...loaded, ...read]) inputs.paths.add(path);
      for (const name of packages) inputs.packages.add(name);
      inputs.unknownAt ??= unknownAt;
      for (const path of loaded) reached.add(searchOnce(path));
    }
    return inputs;
  }

  return {
    ofFile: (file: string) => follow({ loaded: [file] }),
    /**
     * Follows settings that have no file of their own, such as those in a package.json or on a
     * command line.
     */
    ofSettings: (settings: unknown, folder: string) =>
      follow(resolveReferences(findDataReferences(settings), folder)),
  };
}
