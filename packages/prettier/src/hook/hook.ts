import { fileURLToPath } from "node:url";
import type { HostedJudge } from "@monoignore/adapter";
import { excludes, MonoignoreError, platform, realPath, selectEntries } from "@monoignore/core";

/**
 * An empty range returns the text byte for byte, whatever the parser; an end of 0 would not, for
 * files with a byte-order mark. The pragma covers callers that set a range of their own.
 */
const LEAVE_ALONE = { rangeStart: 1, rangeEnd: 1, requirePragma: true, insertPragma: false };

/**
 * `--experimental-cli` disregards the range, and some parsers, such as JSON's, the pragma. This
 * one heeds it, and fails on any other language rather than rewrite it.
 */
const LEAVE_ALONE_BY_PRAGMA = { ...LEAVE_ALONE, parser: "graphql" };

/** Marks our override, so that wrapping a wrapped config replaces it. */
const IS_OURS = Symbol.for("monoignore.override");

export function addHook<Config extends object>(
  config: Config,
  configUrl: string | URL,
  judge: HostedJudge,
): Config {
  if (typeof configUrl !== "string" && !(configUrl instanceof URL)) {
    throw new MonoignoreError(
      "withMonoignore needs the config file's place: pass import.meta.url or __filename",
    );
  }
  const configFile = String(configUrl).startsWith("file:")
    ? fileURLToPath(configUrl)
    : String(configUrl);
  const directory = realPath(platform.resolve(configFile, ".."));
  const { overrides = [] } = (config ?? {}) as { overrides?: object[] };
  const usersOverrides = overrides.filter((override) => !(IS_OURS in override));
  return { ...config, overrides: [...usersOverrides, createOverride(directory, judge)] };
}

/**
 * Prettier shows a config no file names, and globs for a whole tree would take a walk to make and
 * milliseconds a file to match. But it compiles `excludeFiles` by calling the list's own `map`,
 * and calls the results with each file's path. So a list can answer with a function.
 */
function createOverride(directory: string, judge: HostedJudge): object {
  let wasAsked = false;
  const isKept = (relative: string) => {
    wasAsked = true;
    return !judge.isOffLimits(platform.resolve(directory, relative));
  };

  const override = {
    [IS_OURS]: true,
    // The second is for names that start with a line break, which `*` does not match.
    files: ["*", "[\n\r\u2028\u2029]*"],
    get excludeFiles() {
      wasAsked = false;
      return Object.defineProperty([], "map", { value: () => [isKept] });
    },
    get options() {
      if (wasAsked) return LEAVE_ALONE;
      if (isListed) return LEAVE_ALONE_BY_PRAGMA;
      throw new MonoignoreError(
        "withMonoignore does not work with this Prettier; run `monoignore prettier` instead",
      );
    },
  };

  // `--experimental-cli` reads an override once and knows no `excludeFiles`, so it needs real
  // globs. It alone asks whether `files` is there before it reads it.
  let isListed = false;
  return new Proxy(override, {
    has(target, key) {
      if (key === "files" && !isListed) target.files = listIgnored(directory, judge);
      isListed ||= key === "files";
      return key in target;
    },
  });
}

function listIgnored(directory: string, judge: HostedJudge): string[] {
  if (judge.isStoodDown()) return [];
  const invocation = judge.open();
  const globs: string[] = [];
  for (const { path, type, rule } of selectEntries(invocation, [directory])) {
    if (!excludes(rule)) continue;
    const relative = platform.relative(directory, platform.resolve(invocation.cwd, path));
    const literal = relative.replace(/[\\*?[\]{}()!]/g, "\\$&");
    globs.push(type !== "directory" ? literal : literal ? `${literal}/**` : "**");
  }
  return globs;
}
