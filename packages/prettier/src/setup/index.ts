import {
  askChild,
  findNodePackage,
  readManifest,
  type Review,
  type Setup,
  type WrittenFile,
} from "@monoignore/adapter";
import { createPathMatcher, excludes, platform, readText, type Invocation } from "@monoignore/core";
import { checkHooks, findEditorPackage, initHooks, type HookTool } from "@monoignore/setup";
import { versions } from "../prettier-package";
import { CONFIG_FILE, profile } from "../prettier-profile";
import { isManifest } from "./manifest-key";
import { planPrettierHook } from "./plan-prettier-hook";

const tool: HookTool = {
  name: "prettier",
  title: "Prettier",
  versions,
  oldestForHook: "2.8",
  sideEffect:
    "A generator that runs Prettier on an ignored file, such as a changelog, gets it back unformatted.",
  verb: { present: "formats", past: "formatted" },
  probe: "prettier-probe",
  filesPerKind: 1,
  prunesFolders: false,
  hookReincludes: false,
  nearestConfigSince: 0,
  configFlags: ["--config"],
  ignoreFlags: ["--ignore-path"],
  isConfig: (path, name) =>
    isManifest(name) ? Boolean(readManifest(path).data.prettier) : CONFIG_FILE.test(name),
  createPlainFilter,
  plan: planPrettierHook,
  advice: "Export `withMonoignore(config, import.meta.url)` from a config file there",
  ignoredFolderAdvice: "List its folder in the .prettierignore of the repository root",
  findLine,
  findEditorSetting,
};

export const setup: Setup = {
  init: (context) => initHooks(tool, context),
  check: (invocation) => checkHooks(tool, invocation),
  review,
};

/**
 * Makes a test for the paths that Prettier skips without monoignore. It applies each ignore file
 * separately: those passed with `--ignore-path`, or else `.gitignore` and `.prettierignore` in its
 * working directory.
 */
function createPlainFilter(directory: string, passed: string[]) {
  const usual = [".gitignore", ".prettierignore"].map((name) => platform.resolve(directory, name));
  // Prettier 2 does not read .gitignore.
  const isOld = parseInt(findNodePackage("prettier", directory)?.version ?? "") < 3;
  const sources = (passed.length > 0 ? passed : usual).slice(isOld ? -1 : 0).map((file) => ({
    base: platform.dirname(file),
    text: readText(file)?.text ?? "",
  }));
  const matchers = [...sources, { base: directory, text: profile.builtIn!.join("\n") }].map(
    ({ base, text }) => ({ base, match: createPathMatcher(text, "unicode") }),
  );
  return (path: string, isDirectory: boolean) =>
    matchers.some(({ base, match }) => excludes(match(platform.relative(base, path), isDirectory)));
}

function findLine(config: string, text: string): number {
  const key = isManifest(config)
    ? text.search(/^prettier:|"prettier"\s*:\s*(\{|"[@.a-z][^":]*")/m)
    : 0;
  return text.slice(0, Math.max(key, 0)).split("\n").length;
}

function findEditorSetting(invocation: Invocation): string | undefined {
  const path = findEditorPackage("prettier-api", invocation);
  // `prettier-api` has the API of Prettier 3, whose functions return promises.
  const major = parseInt(findNodePackage("prettier", invocation.top.path)?.version ?? "0");
  return path && major >= 3
    ? `set "prettier.prettierPath" in VS Code, or the Prettier package in JetBrains, to ${path}`
    : undefined;
}

/**
 * Formats the texts that init plans to write, so that they pass the project's Prettier check. A
 * file that was unformatted before the edit is left as it is.
 */
async function review(files: readonly WrittenFile[], invocation: Invocation): Promise<Review[]> {
  const questions = files.flatMap((file) => {
    const prettier = findNodePackage("prettier", platform.dirname(file.path));
    const isIgnored = excludes(invocation.verdict(file.path, false));
    return prettier && !isIgnored ? { ...file, tool: prettier.directory } : [];
  });
  const replies = await askChild<{ text?: string }>("prettier-review", questions, invocation.cwd);
  // Where Prettier fails to run, there is no passing check that the edit could break.
  return questions.flatMap(({ path }, index) => {
    const reply = replies[index]!;
    return "error" in reply || !reply.text ? [] : { path, text: reply.text, problems: [] };
  });
}
