import { basename } from "node:path";
import { isOffLimits, projectOf, type HostedJudge } from "@monoignore/adapter";
import { platform, SHARED_IGNORE_FILE } from "@monoignore/core";
import { withoutHook } from "../hook/editor-files";
import { toPath } from "../hook/to-path";
import { profile } from "../prettier-profile";
import { createPrettierFinder, type FileInfoOptions, type Prettier } from "./users-prettier";
import { findWorkspace, type IgnorePathMeaning } from "./workspace";

/** Whether the verdict on `file` already rests on this ignore file. */
function isLayered(ignoreFile: string, file: string): boolean {
  const names = [".gitignore", SHARED_IGNORE_FILE, ...(profile.ignoreFiles ?? [])];
  const isAbove = platform.within(platform.dirname(ignoreFile), file) !== undefined;
  return isAbove && names.includes(basename(ignoreFile));
}

/**
 * Tells the editors apart. JetBrains IDEs set `prettierPath` on the module, and only
 * prettier-vscode 12 passes `resolveConfig: false`.
 */
function meaningOfIgnorePath(
  module: object | undefined,
  options: FileInfoOptions,
): IgnorePathMeaning {
  if (module && "prettierPath" in module) return "nearest";
  return options.resolveConfig === false ? "workspace-or-nearest" : "workspace";
}

/** The user's Prettier, with monoignore's verdicts in `getFileInfo`. */
export function createEditorApi(ownFolder: string, judge: HostedJudge): Prettier {
  const { main, loaded, prettierFor } = createPrettierFinder(ownFolder);
  const project = projectOf(ownFolder);
  const forFile = (file?: string | URL) => prettierFor(file && toPath(file));

  function isProtected(
    file: string,
    ignoreFile: string | undefined,
    meaning: IgnorePathMeaning,
  ): boolean {
    const workspace = findWorkspace(judge, { file, ignoreFile, meaning, project });
    return isOffLimits(judge.open(workspace), file);
  }

  async function getFileInfo(
    this: object | undefined,
    given: string | URL,
    options: FileInfoOptions = {},
  ) {
    const file = toPath(given);
    const ignoreFiles = [options.ignorePath ?? []].flat().filter(Boolean).map(toPath);
    const layered = ignoreFiles.find((each) => isLayered(each, file));
    if (isProtected(file, layered, meaningOfIgnorePath(this, options)))
      return { ignored: true, inferredParser: null };

    // Any other ignore file protects what it lists, as `--ignore-path` does under the runner.
    const ignorePath = ignoreFiles.filter((each) => !isLayered(each, file));
    const rest = { ...options, ignorePath, withNodeModules: true };
    return withoutHook(file, () => prettierFor(file).getFileInfo(given, rest));
  }

  return {
    ...main,
    getFileInfo,
    check: (text, options) => forFile(options?.filepath).check(text, options),
    format: (text, options) => forFile(options?.filepath).format(text, options),
    formatWithCursor: (text, options) => forFile(options?.filepath).formatWithCursor(text, options),
    resolveConfigFile: (file) => forFile(file).resolveConfigFile(file),
    resolveConfig: (file, options) =>
      withoutHook(toPath(file ?? ""), () => forFile(file).resolveConfig(file, options)),
    async clearConfigCache() {
      await Promise.all([...loaded].map((prettier) => prettier.clearConfigCache()));
    },
  };
}
