// An editor loads this in place of Stylelint. It passes every call on to the user's own Stylelint,
// but keeps ignored files out of `lint`.

import { createRequire } from "node:module";
import { devNull } from "node:os";
import {
  findNodePackage,
  mustSkip,
  listPossibleWorkspaces,
  findInstallingProject,
  needsNoEscaping,
  setsEditorEntry,
  type HostedJudge,
} from "@monoignore/adapter";
import { MonoignoreError, platform, withSlash } from "@monoignore/core";
import { listMatches } from "./list-matches";
import {
  importStylelint,
  type LintOptions,
  type LintResult,
  type Stylelint,
} from "./stylelint-package";

export function createEditorApi(ownFolder: string, judge: HostedJudge): Stylelint {
  const project = findInstallingProject(ownFolder);
  // The working directory comes first, because VS Code starts a process in each file's package,
  // which may have a Stylelint of its own.
  const mainFolder = [process.cwd(), project, ownFolder].find((folder) =>
    findNodePackage("stylelint", folder),
  );
  if (!mainFolder) {
    throw new MonoignoreError(
      `stylelint is not installed at or above ${project}. Install it with: npm install --save-dev stylelint`,
    );
  }
  const stylelintIn = (folder: string) =>
    importStylelint(
      findNodePackage("stylelint", folder) ?? findNodePackage("stylelint", mainFolder)!,
    );

  /**
   * Tells whether a file is ignored as seen from the editor's workspace. The `cwd` option is not
   * used for that: it is the file's own package, from where the repository root's rules might not
   * apply.
   */
  function isIgnored(file: string, { fix }: LintOptions): boolean {
    const folders = listPossibleWorkspaces(judge, file, [project]);
    const workspace = folders.findLast((folder) => setsEditorEntry(folder, "stylelint-api"));
    return mustSkip(judge.open(workspace ?? folders.at(-1)), file, { writes: Boolean(fix) });
  }

  async function lint(given: LintOptions): Promise<LintResult> {
    const cwd = platform.resolve(given.cwd ?? ".");
    // Stylelint must not read `.stylelintignore` itself. monoignore applies that file, and a deeper
    // ignore file may have overruled it.
    const options = { ...given, ignorePath: given.ignorePath?.length ? given.ignorePath : devNull };
    if (given.files)
      return lintKeptFiles(await stylelintIn(cwd), options, (file) => isIgnored(file, given));

    const file = given.codeFilename && platform.resolve(cwd, given.codeFilename);
    const stylelint = await stylelintIn(file ? platform.dirname(file) : cwd);
    return file && isIgnored(file, given)
      ? reportIgnored(stylelint, options, file)
      : stylelint.lint(options);
  }

  return {
    ...(createRequire(withSlash(platform.resolve(mainFolder)))("stylelint") as Stylelint),
    lint,
    resolveConfig: async (file, options) =>
      (await stylelintIn(platform.dirname(platform.resolve(file)))).resolveConfig(file, options),
  };
}

/**
 * Returns the report for an ignored file. Stylelint makes it from an empty text, so that it has the
 * shape that this version's reports have.
 */
async function reportIgnored(stylelint: Stylelint, options: LintOptions, source: string) {
  const empty = await stylelint.lint({
    ...options,
    code: "",
    codeFilename: "ignored.css",
    ignorePattern: ["*"],
    fix: false,
  });
  const lists = { warnings: [], deprecations: [], invalidOptionWarnings: [], parseErrors: [] };
  // The report is changed in place. Copying would read its `output`, for which some versions print
  // a warning.
  return Object.assign(empty, { results: [{ source, ignored: true, ...lists }] });
}

/**
 * Serves a call of `lint` with `files`. Stylelint says what they match, and then gets the kept ones
 * by name.
 */
async function lintKeptFiles(
  stylelint: Stylelint,
  options: LintOptions,
  isIgnored: (file: string) => boolean,
): Promise<LintResult> {
  const matches = await listMatches(stylelint, options);
  // If no file matches, Stylelint gets the original patterns, so that it decides whether that is an
  // error.
  if (matches.length === 0) return stylelint.lint({ ...options, fix: false });

  const files = matches.filter((file) => !isIgnored(file));
  if (files.length === 0)
    return stylelint.lint({ ...options, files: ["(no kept file)"], allowEmptyInput: true });
  // Unusual names are tried first, because Stylelint globs even a name, and could match an ignored
  // file.
  const odd = files.filter((file) => !needsNoEscaping(file));
  const misread =
    odd.length > 0 && (await listMatches(stylelint, { ...options, files: odd })).find(isIgnored);
  if (misread) throw new MonoignoreError(`stylelint cannot be told to leave out ${misread}`);
  return stylelint.lint({ ...options, files });
}
