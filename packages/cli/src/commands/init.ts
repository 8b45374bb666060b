import { lstat, MonoignoreError, platform, realPath } from "@monoignore/core";
import { listSome, runInit } from "@monoignore/setup";
import { adapters, findAdapter, TOOL_NAMES } from "../adapters";
import { describeDiff, describeInit } from "../init-report";
import { print, printLines, showProgress, warn } from "../io";
import { openProject } from "../open-project";
import { parseOptions, TOOL_OPTION, type Command } from "../options";

export const help = `init [--dry-run] [--tool T] [PATH...]

Makes the formatter calls in your package.json scripts, lint-staged config and .NET builds obey
every ignore file. It adds monoignore to each config that can take it, and puts it before the other
calls. It exits with 1 if a call stays unprotected, and names that call. Try --dry-run first, which
works before monoignore is a dependency.

  --dry-run        Print the report and the diff, and write nothing
  --tool T         Set up only this formatter
  PATH...          Edit only the configs and scripts in these folders`;

const OPTIONS = { ...TOOL_OPTION, "dry-run": { type: "boolean" } } as const;

export const command: Command = async (args, common) => {
  const { flags, paths } = parseOptions("init", args, common, OPTIONS);
  if (flags.root !== undefined || flags["no-gitignore"])
    throw new MonoignoreError(
      "init takes neither --root nor --no-gitignore, as a config hook never sees them",
    );
  const only = flags.tool?.toLowerCase();
  if (only !== undefined && !findAdapter(only))
    throw new MonoignoreError(`init cannot set up ${flags.tool}. It knows ${TOOL_NAMES}`);
  const project = await openProject(only, warn);
  const { git, tools } = project;
  const folders = paths.map((path) => {
    const absolute = realPath(platform.resolve(path));
    if (!lstat(absolute)) throw new MonoignoreError(`no such file or folder: ${path}`);
    if (platform.within(git.top.path, absolute) !== undefined) return absolute;
    throw new MonoignoreError(`${path} lies outside the repository`);
  });
  const isSelected = (path: string) =>
    paths.length === 0 || folders.some((folder) => platform.within(folder, path) !== undefined);

  if (tools.length === 0) {
    const titles = listSome(
      adapters.map(({ title }) => title),
      9,
    ).replace(" and ", " or ");
    printLines([`Found no ${titles} here. For other formatters, see: monoignore exec --help`]);
    return 0;
  }

  // Nothing is printed before the end, since a failure takes back every edit that was made.
  const isDryRun = Boolean(flags["dry-run"]);
  const options = { isDryRun, isSelected, showProgress };
  const result = await runInit(project, options).finally(() => showProgress(""));
  printLines(describeInit(result, git.top.path, isDryRun));
  if (isDryRun) print(describeDiff(result, git.top.path));
  return !isDryRun && result.unresolved.length > 0 ? 1 : 0;
};
