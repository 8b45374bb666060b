import { isOlder } from "@monoignore/adapter";

/** Whether it came out after the last version whose options and ignore handling are known. */
export const isUnknown = (version: string) => !isOlder(version, "1.5");

/** `--ignore-path` and `--stdin-path` came with 1.1. */
export const takesIgnorePath = (version: string) => !isOlder(version, "1.1");

export const isTooOld = (version: string | undefined) => !!version && isOlder(version, "1.0");

/**
 * The version of CSharpier.MsBuild that a file belongs to. NuGet names the package's folder after
 * it.
 */
export const versionInPath = (file: string) =>
  /.*\/csharpier\.msbuild[/.](\d[^/]*)\/(tools|build\w*)\//i.exec(file)?.[1];
