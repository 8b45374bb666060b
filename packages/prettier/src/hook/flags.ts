import {
  isRecord,
  MonoignoreError,
  platform,
  readData,
  readText,
  realPath,
} from "@monoignore/core";

// Flags of Prettier's that would get past the hook.

const ADVICE = "Run `monoignore prettier` instead";

const hasFlag = (flag: string) =>
  process.argv.some((argument) => argument === flag || argument.startsWith(`${flag}=`));

/** A flag of the new command line. Only Prettier 3.10 and its successors in 3.x are known to apply that file's overrides. */
export function refuseConfigPath(): void {
  if (!hasFlag("--config-path")) return;
  const bin = realPath(platform.resolve(process.argv[1] ?? ""));
  const manifest = readData(platform.resolve(bin, "../../package.json"));
  if (!isRecord(manifest) || manifest.name !== "prettier") return;
  if (/^3\.\d\d/.test(String(manifest.version))) return;
  throw new MonoignoreError(`under --config-path this Prettier disregards the hook. ${ADVICE}`);
}

export const hasRangeFlag = () => hasFlag("--range-start") || hasFlag("--range-end");

/**
 * For a protected file whose empty range is lost. `--plugin` displaces our plugin as well, which
 * leaves only the missing pragma between the file and a real parser.
 */
export function refuseUnprotectable(file: string): void {
  if (hasFlag("--plugin") && (hasFlag("--parser") || passesFallbackParser(file)))
    throw new MonoignoreError(`under --plugin the hook cannot protect ${file}. ${ADVICE}`);
}

function passesFallbackParser(file: string): boolean {
  const isGraphql = /\.(graphqls?|gql)$/i.test(file);
  return isGraphql && /^\s*#\s*@(format|prettier)\b/.test(readText(file)?.text ?? "");
}
