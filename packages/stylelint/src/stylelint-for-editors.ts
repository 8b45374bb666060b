import { createRequire } from "node:module";
import { devNull } from "node:os";
import {
  findNodePackage,
  isOffLimits,
  listPossibleWorkspaces,
  projectOf,
  setsEditorEntry,
  type HostedJudge,
} from "@monoignore/adapter";
import { MonoignoreError, platform, withSlash } from "@monoignore/core";
import {
  importStylelint,
  type LintOptions,
  type LintResult,
  type Stylelint,
} from "./stylelint-package";
import { lintKeptFiles } from "./editor/files";

/** The user's Stylelint, with monoignore's verdicts in `lint`. */
export function createEditorApi(ownFolder: string, judge: HostedJudge): Stylelint {
  const project = projectOf(ownFolder);
  // VS Code starts a process in each file's package, which may have a Stylelint of its own.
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
   * The invocation root is not taken from `cwd`. That is the file's own package, which would unlock
   * itself.
   */
  function isProtected(file: string, { fix }: LintOptions): boolean {
    const folders = listPossibleWorkspaces(judge, file, [project]);
    const workspace = folders.findLast((folder) => setsEditorEntry(folder, "stylelint-api"));
    return isOffLimits(judge.open(workspace ?? folders.at(-1)), file, { writes: Boolean(fix) });
  }

  async function lint(given: LintOptions): Promise<LintResult> {
    const cwd = platform.resolve(given.cwd ?? ".");
    // Our verdicts include `.stylelintignore`, and a deeper one may have overruled it.
    const options = { ...given, ignorePath: given.ignorePath?.length ? given.ignorePath : devNull };
    if (given.files)
      return lintKeptFiles(await stylelintIn(cwd), options, (file) => isProtected(file, given));

    const file = given.codeFilename && platform.resolve(cwd, given.codeFilename);
    const stylelint = await stylelintIn(file ? platform.dirname(file) : cwd);
    return file && isProtected(file, given)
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

/** Stylelint makes the report, so that it has this version's shape. It never sees the text. */
async function reportIgnored(stylelint: Stylelint, options: LintOptions, source: string) {
  const empty = await stylelint.lint({
    ...options,
    code: "",
    codeFilename: "protected.css",
    ignorePattern: ["*"],
    fix: false,
  });
  const lists = { warnings: [], deprecations: [], invalidOptionWarnings: [], parseErrors: [] };
  // The report is changed in place. Copying would read its `output`, for which some versions print
  // a warning.
  return Object.assign(empty, { results: [{ source, ignored: true, ...lists }] });
}
