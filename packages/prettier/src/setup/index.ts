import {
  lastValueOf,
  isOn,
  readManifest,
  valuesOf,
  type Arguments,
  type CallFlags,
  type Setup,
  type TypedCall,
} from "@monoignore/adapter";
import { createPathMatcher, excludes, isFile, platform, readText } from "@monoignore/core";
import { isScript, locateWith } from "@monoignore/setup";
import { versions } from "../prettier-package";
import { CONFIG_FILE } from "../prettier-profile";
import { chooseCommandLine, readArguments } from "../runner/prettier-arguments";
import { isManifest } from "./manifest-key";
import { planPrettierHook } from "./plan-prettier-hook";

const locate = locateWith(versions);

export const setup: Setup = {
  locate,
  readCall,
  probe: "prettier-probe",
  review: "probe",
  cacheInputs: [".editorconfig", ".prettierrc*", "prettier.*"],
  hook: {
    oldest: "2.8",
    isConfig: (path, name) =>
      isManifest(name) ? Boolean(readManifest(path).data.prettier) : CONFIG_FILE.test(name),
    plan: planPrettierHook,
    advice: "Export `withMonoignore(config, import.meta.url)` from a config file there",
    sideEffect:
      "A tool that formats its output with Prettier, such as a changelog generator, leaves an ignored file unformatted.",
    place: /^prettier:|"prettier"\s*:\s*(\{|"[@.a-z][^":]*")/m,
  },
};

async function readCall({ args, directory }: TypedCall): Promise<CallFlags | undefined> {
  const prettier = locate(directory);
  if (typeof prettier === "string") return { targets: [] };
  const given = await readArguments(prettier, {
    ...chooseCommandLine(prettier, args),
    isTested: true,
  });
  if (isOn(given, "h", "help", "v", "version", "file-info", "find-config-path", "support-info"))
    return undefined;

  const resolve = (path: string) => platform.resolve(directory, path);
  const named = lastValueOf(given, "config", "config-path");
  const config = named === undefined || named === "false" ? undefined : resolve(named);
  // The hook stops Prettier under `--config-path`, and cannot empty a range that a flag sets.
  const clashes = isOn(given, "config-path", "range-start", "range-end");
  const hookless = named === "false" || clashes || (config !== undefined && !isFile(config));
  // Prettier 2 reads only one ignore file, which by default is not `.gitignore`.
  const filter = (files: string[]) =>
    createFilter(files.slice(parseInt(prettier.version) < 3 ? -1 : 0).map(resolve));
  const passed = valuesOf(given, "ignore-path");
  const isPassedOver = filter(passed);
  return {
    targets: given.targets,
    writes: isOn(given, "w", "write"),
    config: hookless ? undefined : config,
    bypassesHook: hookless || (config !== undefined && !isScript(config)),
    options: { ...toOptions(given), ...(hookless && { config: false }) },
    leavesOut: (path) => /\/\.(hg|svn|sl|jj)\//.test(path) || isPassedOver(path),
    ignores: passed.length > 0 ? undefined : filter([".gitignore", ".prettierignore"]),
  };
}

/** Makes a test for the paths that these ignore files list. Prettier applies each by itself. */
function createFilter(files: readonly string[]) {
  const matchers = files.map((file) => ({
    base: platform.dirname(file),
    match: createPathMatcher(readText(file)?.text ?? "", "unicode"),
  }));
  return (path: string) =>
    matchers.some(({ base, match }) => excludes(match(platform.relative(base, path), false)));
}

const MODE_FLAG = /^(.|check|write|list-different|cache.*|config.*|ignore-.*|log-?level|plugin)$/;

/** Turns the flags that affect the formatting into options of Prettier's API. */
function toOptions(given: Arguments): object {
  const plugins = valuesOf(given, "plugin");
  const entries = given.flags
    .filter(({ names }) => !MODE_FLAG.test(names[0]!))
    .map(({ names, value }) => [
      names[0]!.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
      /^(true|false|\d+)$/.test(value) ? (JSON.parse(value) as unknown) : value,
    ]);
  return { ...(Object.fromEntries(entries) as object), ...(plugins.length > 0 && { plugins }) };
}
