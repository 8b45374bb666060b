import { readManifest } from "@monoignore/adapter";
import {
  findFileUp,
  isDirectory,
  listDirectory,
  platform,
  readText,
  withSlash,
} from "@monoignore/core";
import { attempt } from "./both-sides";
import { MANIFEST, type WideningContext } from "./context";
import { findMentions, packageOf, SCRIPT, type Mentions } from "./mentions";
import { createPackageFinder, filesAt, isOwn, isPath } from "./resolve";

/** What a config reads when it is loaded. */
export interface Inputs {
  /** Files and folders of the repository. */
  readonly paths: Set<string>;
  readonly packages: Set<string>;
  /** Files that are only read, so what they name is not loaded. */
  readonly data?: Set<string>;
}

const ENTRY_KEYS = ["main", "module", "exports", "imports"];
const DEPENDENCY_KEYS = ["dependencies", "peerDependencies", "optionalDependencies"];

/** The calls by which a script takes a path from the working directory, and not from its own folder. */
const FROM_CWD = /\b(cwd|resolve|(?!readdir)(read|load|include|exists)\w*)\s*\(/;

/** Files whose text can name further inputs. */
const NAMES_OTHERS = /\.([cm]?[jt]sx?|json[5c]?|ya?ml|toml|css)$|rc$|\/[^./]+$/;

/**
 * Makes a function that finds every file and package which a config's text leads to, or which names
 * of files and packages do, as from a command line.
 */
export function createInputFinder(context: WideningContext, manifests: () => readonly string[]) {
  const findPackage = createPackageFinder(context, manifests);
  const known = new Map<string, Inputs>();

  const { packages: own, expandName = () => [], ruleProbe } = context.triggers;

  function findDirect(
    source: string | readonly string[],
    folder: string,
    isScript: boolean,
  ): Inputs {
    const text = typeof source === "string" ? source : "";
    const { strings, loaded, use, isDynamic }: Mentions =
      typeof source === "string"
        ? findMentions(text, isScript, ruleProbe !== undefined)
        : { strings: source, loaded: source };
    const mayUseCwd = text !== "" && (!isScript || !ruleProbe || FROM_CWD.test(text));
    const bases = [...new Set([folder, ...(mayUseCwd ? [context.invocation.cwd] : [])])];
    const at = (name: string) => bases.map((base) => platform.resolve(base, name));
    const specifiers = [
      ...loaded,
      ...loaded.flatMap(expandName),
      ...strings.filter((name) => own?.test(name)),
    ];
    const packages = new Set(specifiers.flatMap((name) => packageOf(name) ?? []));

    const imported = loaded
      .filter(isPath)
      .flatMap((name) => filesAt(context, platform.resolve(folder, name), true));
    const others = [
      ...strings
        .filter((name) => name.includes("."))
        .flatMap(at)
        .flatMap((path) => filesAt(context, path, false)),
      ...(isScript ? findJoined(context, text, folder) : []),
    ];
    const named = use ? imported : [...imported, ...others];
    const isData = (path: string) =>
      path.endsWith("/package.json") && text.includes("package.json");
    const paths = [
      ...named.filter((path) => !isData(path)),
      ...[...packages].flatMap((name) => findPackage(name, folder)),
      ...(loaded.some((name) => name.startsWith("#")) && isScript ? nearestManifest(folder) : []),
      ...(isDynamic ? findListedFolders(context, strings, folder) : []),
    ];
    const data = new Set([...named.filter(isData), ...(use === "read" ? others : [])]);
    return { paths: new Set(paths), packages, data };
  }

  function findDirectOf(path: string): Inputs {
    const folder = platform.dirname(path);
    if (isDirectory(path)) {
      const names = listDirectory(path).map(({ name }) => name);
      const entries = names.includes("package.json")
        ? ["package.json"]
        : names.filter((name) => SCRIPT.test(name));
      return {
        paths: new Set(entries.map((name) => withSlash(path) + name)),
        packages: new Set(),
      };
    }
    if (MANIFEST.test(path.slice(folder.length + 1)))
      return findDirect(describePackage(path), folder, false);
    const text = NAMES_OTHERS.test(path) ? attempt(() => readText(path)?.text) : undefined;
    return findDirect(text ?? "", folder, SCRIPT.test(path));
  }

  return (source: string | readonly string[], folder: string, isScript: boolean): Inputs => {
    const all = findDirect(source, folder, isScript);
    for (const path of all.paths) {
      if (!known.has(path)) known.set(path, findDirectOf(path));
      const { paths, packages, data = [] } = known.get(path)!;
      for (const file of data) all.data!.add(file);
      for (const next of paths) all.paths.add(next);
      for (const name of packages) all.packages.add(name);
    }
    return { ...all, paths: new Set([...all.paths, ...all.data!]) };
  };
}

/** The files and packages that loading a package loads, by its manifest. */
function describePackage(file: string): string[] {
  const manifest = readManifest(file).data;
  const main = typeof manifest.main === "string" ? manifest.main : "index";
  const parts = [...ENTRY_KEYS, ...DEPENDENCY_KEYS].map((key) => manifest[key]);
  return [`./${main}`, ...(JSON.stringify(parts).match(/(?<=")[^",:[\]{}]+(?=")/g) ?? [])];
}

function nearestManifest(folder: string): string[] {
  return [findFileUp("package.json", folder) ?? []].flat();
}

/** The files that calls such as `join(__dirname, "rules", "a.js")` name. */
function findJoined(context: WideningContext, text: string, folder: string): string[] {
  const calls = text.match(/\b(?:join|resolve)\([^()]*/g) ?? [];
  return calls.flatMap((call) => {
    const parts = Array.from(call.matchAll(/["']([^"'\n]*)["']/g), ([, part]) => part!);
    return parts.length > 0
      ? filesAt(context, platform.resolve(folder, parts.join("/")), true)
      : [];
  });
}

/** The folders that a script may load from by a name that it works out; at worst, its own. */
function findListedFolders(
  context: WideningContext,
  strings: readonly string[],
  folder: string,
): string[] {
  const named = strings
    .map((name) => name.replace(/[^/]*(\$\{|\*).*/, ""))
    .filter((name) => name !== "")
    .map((name) => platform.resolve(folder, name))
    .filter((path) => isOwn(context, path) && isDirectory(path));
  return named.length > 0 ? named : [folder];
}
