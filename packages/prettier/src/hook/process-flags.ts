import type { Access } from "@monoignore/adapter";
import {
  isRecord,
  MonoignoreError,
  platform,
  readData,
  readText,
  realPath,
} from "@monoignore/core";

// What the hook reads from the arguments of the process that has loaded it.

const ADVICE = "Run `monoignore prettier` instead";

const hasFlag = (flag: string) =>
  process.argv.some((argument) => argument === flag || argument.startsWith(`${flag}=`));

/**
 * Stops Prettier's new command line under `--config-path`, where it drops the config's overrides
 * and so the hook. Only 3.10 and later 3.x versions are known to keep them.
 */
export function refuseConfigPath(): void {
  if (!hasFlag("--config-path")) return;
  const bin = realPath(platform.resolve(process.argv[1] ?? ""));
  const manifest = readData(platform.resolve(bin, "../../package.json"));
  if (!isRecord(manifest) || manifest.name !== "prettier") return;
  if (/^3\.\d\d/.test(String(manifest.version))) return;
  throw new MonoignoreError(`under --config-path this Prettier disregards the hook. ${ADVICE}`);
}

/**
 * A check must read a kept file through a link, as it does with no hook. So only a run with
 * `--write` counts as writing. If that guess is wrong, only a kept file is rewritten.
 */
export const guessAccess = (): Access => ({
  writes: hasFlag("--write") || process.argv.some((argument) => /^-[clu]*w[clu]*$/.test(argument)),
});

export const hasRangeFlag = () => hasFlag("--range-start") || hasFlag("--range-end");

/**
 * Called when Prettier will disregard the empty range that protects a file. If `--plugin` also
 * replaces our plugin, a real parser could rewrite the file, so the run is stopped.
 */
export function refuseUnprotectable(file: string): void {
  if (hasFlag("--plugin") && (hasFlag("--parser") || passesFallbackParser(file)))
    throw new MonoignoreError(`under --plugin the hook cannot protect ${file}. ${ADVICE}`);
}

function passesFallbackParser(file: string): boolean {
  const isGraphql = /\.(graphqls?|gql)$/i.test(file);
  return isGraphql && /^\s*#\s*@(format|prettier)\b/.test(readText(file)?.text ?? "");
}
