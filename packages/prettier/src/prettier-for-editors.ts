// An editor loads this in place of Prettier. It passes every call on to the user's own Prettier,
// and answers `getFileInfo` with monoignore's rules, which is where editors ask if a file is
// ignored.

import { createRequire } from "node:module";
import { basename } from "node:path";
import {
  findInstallingProject,
  listPossibleWorkspaces,
  mustSkip,
  setsEditorEntry,
  type HostedJudge,
} from "@monoignore/adapter";
import {
  attempt,
  isDirectory,
  isFile,
  MonoignoreError,
  platform,
  SHARED_IGNORE_FILE,
  withSlash,
} from "@monoignore/core";
import { toPath, withoutHook } from "./hook/editor-files";
import { profile } from "./prettier-profile";

interface FileInfoOptions {
  readonly ignorePath?: string | URL | readonly (string | URL)[];
  readonly resolveConfig?: boolean;
  readonly withNodeModules?: boolean;
}

/**
 * These functions of Prettier's API concern one file or a cache, so they depend on which Prettier
 * is asked.
 */
export interface Prettier {
  check(text: string, options?: { filepath?: string }): Promise<boolean>;
  format(text: string, options?: { filepath?: string }): Promise<string>;
  formatWithCursor(text: string, options?: { filepath?: string }): Promise<object>;
  getFileInfo(file: string | URL, options?: FileInfoOptions): Promise<object>;
  resolveConfig(file?: string | URL, options?: object): Promise<object | null>;
  resolveConfigFile(file?: string | URL): Promise<string | null>;
  clearConfigCache(): Promise<void>;
}

export function createEditorApi(ownFolder: string, judge: HostedJudge): Prettier {
  const project = findInstallingProject(ownFolder);
  const main = findPrettier(project) ?? findPrettier(ownFolder);
  if (!main) {
    throw new MonoignoreError(
      `prettier is not installed at or above ${project}. Install it with: npm install --save-dev prettier`,
    );
  }

  const loaded = new Set([main]);
  /**
   * Each file gets the Prettier of its own package, as it does when the editor loads Prettier
   * directly.
   */
  const forFile = (file?: string | URL): Prettier => {
    const prettier = (file && findPrettier(platform.dirname(toPath(file)))) || main;
    loaded.add(prettier);
    return prettier;
  };

  /**
   * Works out the editor's workspace from the `ignorePath` that it has passed. Each editor chooses
   * that file in its own way, so they have to be told apart.
   */
  function findWorkspace(
    module: object | undefined,
    options: FileInfoOptions,
    file: string,
    ignoreFile: string | undefined,
  ): string {
    const hinted = ignoreFile && platform.dirname(ignoreFile);
    // JetBrains IDEs set `prettierPath` on the module, and pass the nearest ignore file above the
    // file.
    const isJetBrains = module !== undefined && "prettierPath" in module;
    // prettier-vscode 11 passes the workspace's ignore file. Only version 12 sets `resolveConfig:
    // false`.
    if (hinted && !isJetBrains && options.resolveConfig !== false) return hinted;

    const folders = listPossibleWorkspaces(judge, file, [hinted, project]);
    const outermost = folders.at(-1)!;
    if (isJetBrains) return folders.findLast((it) => isDirectory(`${it}/.idea`)) ?? outermost;

    // prettier-vscode 12 passes the workspace's own ignore file if there is one, and else the
    // nearest. So a folder that has one, and is not the one that was passed, cannot be the
    // workspace.
    const isPossible = (folder: string) =>
      !ignoreFile || folder === hinted || !isFile(`${folder}/${basename(ignoreFile)}`);
    const withSetting = folders
      .filter(isPossible)
      .findLast((it) => setsEditorEntry(it, "prettier-api"));
    return withSetting ?? (hinted && !isPossible(outermost) ? hinted : outermost);
  }

  async function getFileInfo(
    this: object | undefined,
    given: string | URL,
    options: FileInfoOptions = {},
  ) {
    const file = toPath(given);
    const ignoreFiles = [options.ignorePath ?? []].flat().filter(Boolean).map(toPath);
    const workspace = findWorkspace(
      this,
      options,
      file,
      ignoreFiles.find((each) => isReadByMonoignore(each, file)),
    );
    if (mustSkip(judge.open(workspace), file)) return { ignored: true, inferredParser: null };

    // Prettier still applies an ignore file that monoignore does not read, as with `--ignore-path`.
    const ignorePath = ignoreFiles.filter((each) => !isReadByMonoignore(each, file));
    const rest = { ...options, ignorePath, withNodeModules: true };
    return withoutHook(file, () => forFile(file).getFileInfo(given, rest));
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

function isReadByMonoignore(ignoreFile: string, file: string): boolean {
  const names = [".gitignore", SHARED_IGNORE_FILE, ...(profile.ignoreFiles ?? [])];
  const isAbove = platform.within(platform.dirname(ignoreFile), file) !== undefined;
  return isAbove && names.includes(basename(ignoreFile));
}

function findPrettier(folder: string): Prettier | undefined {
  const require = createRequire(withSlash(folder));
  const entry = attempt("ResolutionError", () => require.resolve("prettier"));
  return entry ? (require(entry) as Prettier) : undefined;
}
