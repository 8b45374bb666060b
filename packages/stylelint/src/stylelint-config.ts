import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { lastValueOf, type Arguments, type NodePackage } from "@monoignore/adapter";
import { attempt, causeOf, isFile, MonoignoreError, platform, withSlash } from "@monoignore/core";
import { importStylelint } from "./stylelint-package";

/**
 * Finds the file that the value of `--config` stands for, which may be the name of a package.
 * https://github.com/stylelint/stylelint/blob/17.0.0/lib/cli.mjs
 */
async function findConfigFile({ directory }: NodePackage, name: string): Promise<string> {
  const cwd = platform.resolve(".");
  // From version 16 on, Stylelint's resolver also finds a package that only `import` can load.
  const resolver = `${directory}/lib/utils/resolveSilent.mjs`;
  const found = isFile(resolver)
    ? ((await import(pathToFileURL(resolver).href)) as Resolver).default(cwd, name)
    : attempt("ResolutionError", () => createRequire(withSlash(cwd)).resolve(name));
  return found ?? platform.resolve(name);
}

interface Resolver {
  readonly default: (folder: string, name: string) => string | undefined;
}

const configFiles = new WeakMap<Arguments, string | undefined>();

/**
 * Asks Stylelint for the config that a command line applies to a file. Resolves to undefined if the
 * file has none.
 */
export async function resolveConfig(
  { formatter, given }: { formatter: NodePackage; given: Arguments },
  file: string,
) {
  const [name, base] = [lastValueOf(given, "c", "config"), lastValueOf(given, "config-basedir")];
  if (name && !configFiles.has(given))
    configFiles.set(given, await findConfigFile(formatter, name));
  const options = {
    configFile: configFiles.get(given),
    configBasedir: base && platform.resolve(base),
  };
  return (await importStylelint(formatter)).resolveConfig(file, options).catch((error: unknown) => {
    const cause = causeOf(error).split("\n")[0]!;
    if (cause.startsWith("No configuration provided")) return undefined;
    throw new MonoignoreError(`Stylelint cannot load its config: ${cause}`);
  });
}
