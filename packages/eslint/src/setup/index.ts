import { basename } from "node:path";
import {
  askChild,
  findNodePackage,
  readManifest,
  type Review,
  type Setup,
  type WrittenFile,
} from "@monoignore/adapter";
import { findFileUp, groupBy, platform, realPath, type Invocation } from "@monoignore/core";
import {
  appendEntry,
  checkHooks,
  findScripts,
  initHooks,
  openScript,
  unwrap,
  type ExportKind,
  type Expression,
  type HookTool,
  type Plan,
  type PlanContext,
  type Script,
} from "@monoignore/setup";
import { CONFIG_FILE } from "../eslint-profile";
import { FLAT_CONFIGS, versions } from "../eslint-versions";

const ESLINTRC_FILE = /^\.eslintrc(\.(c?js|json|ya?ml))?$/;

const tool: HookTool = {
  name: "eslint",
  title: "ESLint",
  versions,
  oldestForHook: "9.0",
  verb: { present: "lints", past: "linted" },
  probe: "eslint-probe",
  // Doctor asks ESLint about many files, because a `!` entry after the hook can re-include a single
  // one, and each question is cheap.
  filesPerKind: 2000,
  prunesFolders: true,
  hookReincludes: true,
  nearestConfigSince: 10,
  configFlags: ["--config", "-c"],
  ignoreFlags: [],
  isConfig: (_, name) => CONFIG_FILE.test(name),
  isLegacyConfig: (path, name) =>
    name === "package.json" ? "eslintConfig" in readManifest(path).data : ESLINTRC_FILE.test(name),
  createPlainFilter: (directory) => (path) =>
    /\/node_modules(\/|$)/.test(path.slice(directory.length)),
  plan: planEslintHook,
  advice: "Make `monoignore()` from monoignore/eslint its last entry",
  // This finds the line that `doctor` points to. If a config has the hook and still lints an ignored
  // file, the likely cause is a `!` pattern after the hook.
  findLine(_, text) {
    const negation = /\bmonoignore\(\)[^]*?["']!/.exec(text);
    return text.slice(0, negation ? negation.index + negation[0].length : 0).split("\n").length;
  },
};

export const setup: Setup = {
  init: (context) => initHooks(tool, context),
  check: (invocation) => checkHooks(tool, invocation),
  review,
};

/**
 * Lints the planned texts. Each package gets a process of its own, because plugins such as
 * typescript-eslint keep state that makes them fail once they have seen two packages' configs.
 */
async function review(files: readonly WrittenFile[], invocation: Invocation): Promise<Review[]> {
  const questions = files.flatMap((file) =>
    findLintFolders(file.path, invocation.top.path).flatMap((cwd) => {
      const eslint =
        findNodePackage("eslint", cwd) ?? findNodePackage("eslint", platform.dirname(file.path));
      return eslint ? { ...file, cwd, tool: eslint.directory } : [];
    }),
  );
  const reviews = new Map<string, Review>();
  for (const [cwd, group] of groupBy(questions, (question) => question.cwd)) {
    const latest = group.map((file) => ({ ...file, ...reviews.get(file.path) }));
    const replies = await askChild<Omit<Review, "path">>("eslint-review", latest, cwd);
    for (const [index, { path, problems = [] }] of latest.entries()) {
      const reply = replies[index]!;
      // Where ESLint fails to run, there is no passing check that the edit could break.
      if (!("error" in reply))
        reviews.set(path, { path, text: reply.text, problems: [...problems, ...reply.problems] });
    }
  }
  return [...reviews.values()];
}

/**
 * Lists the working directories from which the project would lint a file. ESLint uses a different
 * config in each.
 */
function findLintFolders(path: string, top: string): string[] {
  const folder = platform.dirname(path);
  const flatConfig = findFileUp(FLAT_CONFIGS, folder);
  if (!flatConfig) {
    const endings = ["", ".js", ".cjs", ".json", ".yaml", ".yml"];
    const accept = (file: string) => tool.isLegacyConfig!(file, basename(file));
    const names = [...endings.map((ending) => `.eslintrc${ending}`), "package.json"];
    const legacyConfig = findFileUp(names, folder, { accept });
    return legacyConfig ? [platform.dirname(legacyConfig)] : [];
  }
  // Before version 10, a run from the repository root applies the root's config to every package.
  const isLintedFromRoot =
    parseInt(findNodePackage("eslint", top)?.version ?? "") < tool.nearestConfigSince &&
    findScripts("eslint", [`${top}/package.json`]).length > 0;
  return [...new Set([platform.dirname(flatConfig), ...(isLintedFromRoot ? [top] : [])])];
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
export function planEslintHook(config: string | undefined, context: PlanContext): Plan {
  if (!config) return "ESLint has no default config to start from";
  const path = realPath(config);
  const obstacle = context.findObstacle(path);
  if (obstacle) return obstacle;
  const script = openScript(path, { name: "monoignore", from: "monoignore/eslint" });
  if (!script) return "it needs an edit by hand. Make `monoignore()` its last entry";
  return [{ path, content: addEntry(script, context.exportKind) }];
}

function addEntry(script: Script, kind: ExportKind | undefined): string {
  const { text, hook, isModule, value, edit, wrap, wrapAsConstant } = script;
  const entry = `${hook}()`;
  const list = value && findList(value, script);
  if (list) return appendEntry(script, list, entry);
  if (kind === "array") return wrapAsConstant((name) => `[...${name}, ${entry}]`);
  if (kind === "object") return wrapAsConstant((name) => `[${name}, ${entry}]`);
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
