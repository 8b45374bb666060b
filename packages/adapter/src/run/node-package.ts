import Module, { createRequire } from "node:module";
import {
  ancestors,
  findFileUp,
  MonoignoreError,
  platform,
  readData,
  realPath,
  withSlash,
} from "@monoignore/core";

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

export function requireNodePackage(
  name: string,
  oldestMajor: number,
  cwd: string,
  newestMajor = Infinity,
): NodePackage {
  const found = findNodePackage(name, cwd);
  const advice = `Install it with: npm install --save-dev ${name}@latest`;
  if (!found) throw new MonoignoreError(`${name} is not installed at or above ${cwd}. ${advice}`);
  if (parseInt(found.version) < oldestMajor) {
    throw new MonoignoreError(
      `${name} ${found.version} is too old; ${oldestMajor} or later is needed. ${advice}`,
    );
  }
  if (parseInt(found.version) > newestMajor) {
    throw new MonoignoreError(
      `${name} ${found.version} is newer than monoignore has been tested with (up to ${newestMajor}). Update monoignore, or use: monoignore exec --tool ${name} -- ${name}`,
    );
  }
  return found;
}

/**
 * Hands this process over to the package's command. Its terminal, signals and exit code are
 * then simply its own, and no command line has to hold the arguments.
 */
export function runInThisProcess({ bin }: NodePackage, args: readonly string[]): undefined {
  process.argv = [process.execPath, bin, ...args];
  createRequire(bin)(bin);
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
