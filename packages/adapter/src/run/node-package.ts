import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import {
  ancestors,
  attempt,
  findFileUp,
  isRecord,
  MonoignoreError,
  platform,
  readData,
  realPath,
  tryStat,
  withSlash,
} from "@monoignore/core";
import { findCommand, type Command } from "./child-processes";

/** A manifest is a parsed package.json or package.yaml. */
export interface Manifest {
  readonly path: string;
  readonly directory: string;
  readonly data: Readonly<Record<string, unknown>>;
}

export interface NodePackage {
  readonly name: string;
  readonly directory: string;
  readonly version: string;
  /** This is the absolute path of the script that the package's command runs. */
  readonly bin: string;
}

/** Says which versions of a formatter its runner works with. */
export interface Versions {
  /** This is the name of the formatter's npm package. */
  readonly name: string;
  readonly oldestMajor: number;
  /**
   * Tells whether the runner may steer this version through its internal APIs. Any other version is
   * steered only by public means, such as its ignore flag.
   */
  readonly isTested: (version: string) => boolean;
  /**
   * A user with an older version is advised to run `exec --tool NAME` with these arguments. They
   * must name a glob, because `exec` passes files of every type, and they must write nothing.
   */
  readonly execArguments: string;
}

/** Returns a message for the user if `version` is too old for the runner, and else undefined. */
export function describeRefusal({ name, oldestMajor, execArguments }: Versions, version: string) {
  if (parseInt(version) >= oldestMajor) return undefined;
  return `${name} ${version} is too old; ${oldestMajor}.0 or later is needed. To check files with it, use: monoignore exec --tool ${name} ${execArguments}`;
}

/** Tells whether `version` comes before `than`. A prerelease counts as the release that it leads to. */
export function isOlder(version: string, than: string): boolean {
  const coerce = require("semver/functions/coerce") as typeof import("semver").coerce;
  return coerce(version)?.compare(coerce(than)!) === -1;
}

/** A manifest that cannot be parsed is read as an empty one, as the formatters read it. */
export function readManifest(path: string): Manifest {
  const data = attempt("MonoignoreError", () => readData(path));
  return { path, directory: platform.dirname(path), data: isRecord(data) ? data : {} };
}

/** Finds the user's own install of a package, searching from `cwd` as Node would. */
export function findNodePackage(name: string, cwd: string): NodePackage | undefined {
  // Yarn PnP resolves only a package's own dependencies. `yarn run -T` starts the root's command
  // inside a workspace package that lacks the dependency, so the folders above are tried too.
  let file = findInNodeModules(name, cwd);
  for (const directory of ancestors(cwd)) file ??= resolveWithYarn(name, directory);
  if (!file) return undefined;

  const manifest = (readData(file) ?? {}) as {
    version?: string;
    bin?: string | Record<string, string>;
  };
  const directory = platform.dirname(realPath(platform.resolve(file)));
  const bin = typeof manifest.bin === "string" ? manifest.bin : manifest.bin?.[name];
  if (!bin) return undefined;
  return {
    name,
    directory,
    version: manifest.version ?? "0",
    bin: platform.resolve(directory, bin),
  };
}

/** Tells whether a module in this folder could import the package. */
export function canImport(name: string, directory: string): boolean {
  return Boolean((process.versions.pnp ? resolveWithYarn : findInNodeModules)(name, directory));
}

/**
 * This avoids `require.resolve`, which also searches NODE_PATH. pnpm points that at its whole
 * store.
 */
function findInNodeModules(name: string, cwd: string): string | undefined {
  return findFileUp(`node_modules/${name}/package.json`, cwd);
}

function resolveWithYarn(name: string, cwd: string): string | undefined {
  const resolve = () => createRequire(withSlash(cwd)).resolve(`${name}/package.json`);
  return process.versions.pnp && attempt("ResolutionError", resolve);
}

/**
 * Finds the formatter that a runner starts. If there is none at or above the working directory, it
 * takes the one beside monoignore, as in a Rush autoinstaller, or else the one on PATH, as in a
 * pre-commit environment.
 */
export function findFormatter(name: string, cwd: string): NodePackage | undefined {
  const self = platform.resolve(process.argv[1] ?? __filename);
  // Both monoignore's link and its real path are tried, because the link may lie in a
  // `node_modules/.bin` that is nowhere near the package itself.
  for (const place of [cwd, platform.dirname(self), platform.dirname(realPath(self))]) {
    const found = findNodePackage(name, place);
    if (found) return found;
  }
  // A formatter on PATH is a link to its package's script, or a shim in a `node_modules/.bin`. The
  // package can be found from either place.
  const command = findCommand(name, cwd)?.at(-1);
  return command ? findNodePackage(name, platform.dirname(realPath(command))) : undefined;
}

/** Finds the formatter for the working directory, and throws if there is none. */
export function requireFormatter(name: string): NodePackage {
  const cwd = platform.resolve(".");
  const found = findFormatter(name, cwd);
  if (found) return found;
  throw new MonoignoreError(
    `${name} is not installed at or above ${cwd}, beside monoignore or on PATH. Install it with: npm install --save-dev ${name}@latest`,
  );
}

/** Loads a formatter's Node API. This is the same module instance that its command line uses. */
export async function importFormatter<Api>({ directory }: { directory: string }): Promise<Api> {
  let entry = readManifest(`${directory}/package.json`).data.exports;
  // The versions without `exports` are CommonJS, which `require` loads faster than `import` does.
  if (!entry) return createRequire(withSlash(directory))(directory) as Api;
  while (isRecord(entry)) entry = entry["."] ?? entry.import ?? entry.default;
  const url = pathToFileURL(platform.resolve(directory, entry as string));
  return ((await import(url.href)) as { default: Api }).default;
}

export const commandOf = ({ bin }: NodePackage): Command => [process.execPath, bin];

/**
 * Runs the package's command in this process. The command then owns the terminal, the signals and
 * the exit code, and the system's limit on the length of a command line does not apply.
 */
export async function runInThisProcess({ bin }: NodePackage, args: readonly string[]) {
  process.argv = [process.execPath, bin, ...args];
  // Node's `realpath` stops resolving links if the process's last `stat` was of a pipe, as it is
  // after printing. Packages that pnpm has linked would then not load, so a plain file is looked at
  // first.
  tryStat(bin);
  await import(pathToFileURL(bin).href);
  return undefined;
}

export function unexpectedInternalsError({ name, version }: NodePackage, cause: string) {
  return new MonoignoreError(`cannot run ${name} ${version} safely: ${cause}`);
}
