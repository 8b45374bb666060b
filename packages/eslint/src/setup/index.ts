import {
  isOn,
  lastValueOf,
  type CallFlags,
  type ExportKind,
  type HookContext,
  type HookEdits,
  type Setup,
  type TypedCall,
} from "@monoignore/adapter";
import { realPath } from "@monoignore/core";
import {
  appendTo,
  locateWith,
  openScript,
  unwrap,
  type Expression,
  type Script,
} from "@monoignore/setup";
import { CONFIG_FILE } from "../eslint-profile";
import { versions } from "../eslint-versions";
import { readArguments } from "../eslint-arguments";
import { isLegacyConfig, readEngineFlags } from "./engine";

const locate = locateWith(versions);

export const setup: Setup = {
  locate,
  readCall,
  probe: "eslint-probe",
  review: "probe",
  hook: {
    oldest: "9.0",
    isConfig: (path, name) => CONFIG_FILE.test(name) || isLegacyConfig(path),
    plan: planEslintHook,
    failsOnIgnoredTarget: true,
    advice: "Make `monoignore()` from monoignore/eslint its last entry",
    // If a config has the hook and still lints an ignored file, the likely cause is a `!` after it.
    place: /\bmonoignore\(\)[^]*?["']!/,
  },
};

function readCall({ args, directory, line }: TypedCall): CallFlags | undefined {
  const eslint = locate(directory);
  if (typeof eslint === "string") return { targets: [] };
  const given = readArguments(eslint, args);
  const isOff = (name: string) => lastValueOf(given, name) === "false";
  const lintsNothing = isOn(
    given,
    "h",
    "help",
    "v",
    "version",
    "env-info",
    "print-config",
    "init",
    "mcp",
    "inspect-config",
  );
  // `--no-ignore` asks for the ignored files, and turns off the hook and the wrapper command too.
  if (lintsNothing || isOff("ignore")) return undefined;

  const isLegacy = /ESLINT_USE_FLAT_CONFIG=\W?false/.test(line);
  const { config, options } = readEngineFlags(given, directory, isLegacy);
  const limitsWarnings = Number(lastValueOf(given, "max-warnings") ?? -1) >= 0;
  return {
    targets: given.targets,
    writes: isOn(given, "fix"),
    config,
    bypassesHook: options.hasNoConfig,
    options,
    flagForNames: limitsWarnings && !isOff("warn-ignored") ? "--no-warn-ignored" : undefined,
  };
}

/**
 * Matches the helper functions, such as `defineConfig`, to which the hook can safely be added as
 * one more argument.
 */
const LIST_HELPER = /^(defineConfig|(ts|tseslint|typescript\w*)\.config)$/i;

/**
 * Plans the edit that adds the hook to an ESLint config. It becomes the last entry, because a `!`
 * in a later entry's `ignores` would overrule it.
 */
function planEslintHook(config: string | undefined, context: HookContext): HookEdits {
  if (!config) return "ESLint has no default config to start from";
  if (isLegacyConfig(config)) return "an eslintrc config cannot take the hook";
  const path = realPath(config);
  const obstacle = context.findObstacle(path);
  if (obstacle) return obstacle;
  const script = openScript(path, { name: "monoignore", from: "monoignore/eslint" });
  if (!script) return "it needs an edit by hand. Make `monoignore()` its last entry";
  return [{ path, content: addEntry(script, context.exportKind) }];
}

function addEntry(script: Script, kind: ExportKind | undefined): string {
  const { text, isModule, value, edit, wrap } = script;
  const entry = "monoignore()";
  const list = value && findList(value, script);
  if (list) return edit(appendTo(text, list, [entry]));
  if (kind === "array") return wrap((name) => `[...${name}, ${entry}]`);
  if (kind === "object") return wrap((name) => `[${name}, ${entry}]`);
  if (kind === "composer" && value?.type === "CallExpression") {
    // If the existing chain has one call on each line, `.append()` gets a line of its own too.
    const calls = text.slice(value.start!, value.end!).matchAll(/\n[ \t]*(?=\.\w+\()/g);
    const lineStart = [...calls].at(-1)?.[0] ?? "";
    return edit([{ start: value.end!, text: `${lineStart}.append(${entry})` }]);
  }
  // This form suits whatever ESLint takes: a list, a single entry, or a promise of either.
  return wrap((name) =>
    isModule
      ? `[await ${name}, ${entry}].flat()`
      : `Promise.resolve(${name}).then((own) => [own, ${entry}].flat())`,
  );
}

function findList(value: Expression, { text }: Script) {
  if (value.type === "ArrayExpression") return value;
  if (value.type !== "CallExpression") return undefined;
  if (!LIST_HELPER.test(text.slice(value.callee.start!, value.callee.end!))) return undefined;
  const only = value.arguments.length === 1 ? unwrap(value.arguments[0] as Expression) : undefined;
  return only?.type === "ArrayExpression" ? only : value;
}
