import Module, { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import {
  ancestors,
  findFileUp,
  MonoignoreError,
  platform,
  readData,
  realPath,
  withSlash,
} from "@monoignore/core";
import type { Versions } from "../versions";
import { findCommand, type Command } from "./command";

export interface NodePackage {
  readonly name: string;
  readonly directory: string;
  readonly version: string;
  /** The script behind the package's command. */
  readonly bin: string;
}

/** The user's own install of a package, found from the working directory as Node would. */
export function findNodePackage(name: string, cwd: string): NodePackage | undefined {
  // Yarn PnP resolves only a package's own dependencies. `yarn run -T` starts the top's command
  // inside a workspace package that lacks the dependency, so the folders above are tried too.
  const file =
    findInNodeModules(name, cwd) ??
    ancestors(cwd).reduce<string | undefined>(
      (found, directory) => found ?? resolveWithYarn(name, directory),
      undefined,
    );
  if (!file) return undefined;

  const manifest = (readData(file) ?? {}) as {
    version?: string;
    bin?: string | Record<string, string>;
  };
  const directory = platform.dirname(realPath(platform.resolve(file)));
  const bin = typeof manifest.bin === "string" ? manifest.bin : manifest.bin?.[name];
  return bin
    ? { name, directory, version: manifest.version ?? "0", bin: platform.resolve(directory, bin) }
    : undefined;
}

/** Whether a module in this folder could import the package. */
export function canImport(name: string, directory: string): boolean {
  return Boolean((process.versions.pnp ? resolveWithYarn : findInNodeModules)(name, directory));
}

/** Not `require.resolve`: it also searches NODE_PATH, which pnpm points at its whole store. */
function findInNodeModules(name: string, cwd: string): string | undefined {
  return findFileUp(`node_modules/${name}/package.json`, cwd);
}

function resolveWithYarn(name: string, cwd: string): string | undefined {
  try {
    return process.versions.pnp && createRequire(withSlash(cwd)).resolve(`${name}/package.json`);
  } catch {
    return undefined;
  }
}

/**
 * The formatter that a runner starts. With none at or above the working directory, it is the one
 * beside monoignore, as in a Rush autoinstaller, or else the one on PATH, as in a pre-commit
 * environment.
 */
export function findFormatter(name: string, cwd: string): NodePackage | undefined {
  const self = platform.resolve(process.argv[1] ?? __filename);
  // The command's link may lie in a `node_modules/.bin` that is nowhere near the package itself.
  const places = [cwd, platform.dirname(self), platform.dirname(realPath(self))];
  for (const place of places) {
    const found = findNodePackage(name, place);
    if (found) return found;
  }
  // On PATH is a link to the package's script, or a shim in a `node_modules/.bin`.
  const command = findCommand(name, cwd)?.at(-1);
  return command ? findNodePackage(name, platform.dirname(realPath(command))) : undefined;
}

/** The user's formatter, and whether its version is one on which private parts may be used. */
export function requireFormatter(
  { name, supportOf }: Versions,
  cwd: string,
): NodePackage & { readonly isTested: boolean } {
  const found = findFormatter(name, cwd);
  if (!found) {
    throw new MonoignoreError(
      `${name} is not installed at or above ${cwd}, beside monoignore or on PATH. Install it with: npm install --save-dev ${name}@latest`,
    );
  }
  const support = supportOf(found.version);
  if (support.route === "refused") throw new MonoignoreError(support.reason);
  return { ...found, isTested: support.route === "tested" };
}

export const commandOf = ({ bin }: NodePackage): Command => [process.execPath, bin];

/**
 * Hands this process over to the package's command. Its terminal, signals and exit code are
 * then simply its own, and no command line has to hold the arguments.
 */
export async function runInThisProcess({ bin }: NodePackage, args: readonly string[]) {
  process.argv = [process.execPath, bin, ...args];
  await import(pathToFileURL(bin).href);
  return undefined;
}

/** The error for a formatter whose private parts are not as the runner expects them. */
export function cannotDrive({ name, version }: NodePackage, cause: string): MonoignoreError {
  return new MonoignoreError(`cannot drive ${name} ${version}: ${cause}`);
}

/** The formatters' own commands do this first, but too late for what a runner loads before them. */
export function enableCompileCache(): void {
  (Module as { enableCompileCache?: () => void }).enableCompileCache?.();
}
