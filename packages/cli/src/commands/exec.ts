import {
  asPathArgument,
  disableConfigHook,
  findCommand,
  isFormattable,
  pickIgnoredExample,
  reportNothingToDo,
  splitIntoBatches,
  withChildren,
  type Command as Program,
} from "@monoignore/adapter";
import {
  createGlobFilter,
  createTargetFilter,
  isDirectory,
  isFile,
  isLink,
  MonoignoreError,
  platform,
  selectEntries,
  type Entry,
  type Invocation,
  type Profile,
} from "@monoignore/core";
import { refuseAppendedIgnored, splitAtLastDashes } from "../appended-names";
import { CHANGE_OPTIONS, loadChanges, prepareToOpen } from "../change-flags";
import { RULE_HELP, SINCE_HELP } from "../help";
import { fail, notify } from "../io";
import { openInvocation, parseOptions, toHookFlags, TOOL_OPTION, type Command } from "../options";

export const help = `exec [--tool T] [PATH|GLOB...] -- COMMAND...
       monoignore exec [--tool T] --appended -- COMMAND... -- FILE...

Runs COMMAND with the files that are not ignored as its last arguments. A long list is split over
several runs, and the highest exit code is returned. No shell is used, and no word of COMMAND
is changed.

  --tool T         Also read this tool's ignore files, and apply its "files" setting.
                   By default, only .monoignore and git's ignore files are read
  --appended       Take the files after the last --, where a commit hook appends them
${SINCE_HELP}
  --staged         Take only the staged files. If one has unstaged edits, run nothing and exit 2
${RULE_HELP}`;

export const takesChanges = true;

/** The profile for a run with no --tool: only `.monoignore` and git's files count. */
const ANY_TOOL: Profile = { name: "any tool" };

export const command: Command = async (args, common) => {
  const split = args.indexOf("--");
  const [name, ...leading] = split < 0 ? [] : args.slice(split + 1);
  if (!name)
    throw new MonoignoreError("exec needs a command after --. See: monoignore exec --help");
  const { flags, paths } = parseOptions("exec", args.slice(0, split), common, {
    ...TOOL_OPTION,
    ...CHANGE_OPTIONS,
    appended: { type: "boolean" },
  });
  const toolFlags = { ...flags, tool: flags.tool ?? ANY_TOOL };
  const appended = flags.appended ? splitAtLastDashes(leading, paths) : undefined;
  const targets = appended ? appended.names.map(asPathArgument) : paths;
  const own = appended?.own ?? leading;
  const invocation = (await prepareToOpen(toolFlags, targets, [name, ...own]))();
  const program = findCommand(name, invocation.cwd);
  if (!program) throw new MonoignoreError(`command not found: ${name}`);

  const isHandled = createFilesFilter(invocation);
  let isTarget: ((path: string) => boolean) | undefined;
  const isCovered = (path: string) =>
    isHandled(path) && (isTarget ??= createTargetFilter(invocation, targets))(path);
  if (!appended)
    refuseAppendedIgnored(
      invocation.options.selection ? openInvocation(toolFlags) : invocation,
      own,
      isCovered,
    );
  const { files, ignored } = findFiles(invocation, targets, Boolean(appended));
  if (flags.staged) await loadChanges().checkStagedText(toolFlags, [name, ...own], isCovered);
  if (files.length === 0) {
    const isSearch = !appended && (paths.length === 0 || !paths.every(isFile));
    const host = { notify, fail, commandLine: process.argv.slice(2) };
    if (!ignored) notify(`nothing to do: there is no file for ${flags.tool ?? name}`);
    // Nothing tells whether the command writes, so it counts as a check.
    else
      reportNothingToDo({ host, invocation, access: { writes: false } }, [
        { typed: ignored.path, kind: isSearch ? "folder" : "file", isDropped: true, ignored },
      ]);
    return 0;
  }

  // A config hook that the command loads must go by the same flags.
  disableConfigHook(ANY_TOOL.name, toHookFlags(flags), "child");
  const start: Program = [...program, ...own];
  return withChildren(async (run) => {
    let worst = 0;
    for (const batch of splitIntoBatches(start, files))
      worst = Math.max(worst, await run([...start, ...batch]));
    return worst;
  });
};

function findFiles(invocation: Invocation, typed: readonly string[], areNames: boolean) {
  // A commit hook passes a staged submodule as a folder name. None of the files inside it are
  // staged, so the folder is skipped.
  const folders = areNames ? typed.filter((name) => isDirectory(name) && !isLink(name)) : [];
  for (const folder of folders) invocation.warn(`skipped ${folder}: it is a folder`);
  const targets = typed.filter((name) => !folders.includes(name));

  const isHandled = createFilesFilter(invocation);
  const files: string[] = [];
  let ignored: Entry | undefined;
  for (const entry of areNames && targets.length === 0 ? [] : selectEntries(invocation, targets)) {
    if (entry.type !== "directory" && !isHandled(entry.path)) continue;
    if (isFormattable(invocation, entry)) files.push(asPathArgument(entry.path));
    else ignored = pickIgnoredExample(ignored, entry);
  }
  return { files, ignored };
}

/**
 * Returns a filter for the tool's `files` setting. Its globs are relative to the configuration's
 * folder, and one without a slash matches at any depth.
 */
function createFilesFilter(invocation: Invocation): (path: string) => boolean {
  const { settings, cwd } = invocation;
  const { profile, config } = settings;
  if (!profile.files) return () => true;
  const matches = createGlobFilter(profile.files, { matchBase: true });
  return (path) =>
    matches(
      platform.within(config.directory ?? cwd, platform.resolve(cwd, path)) ??
        invocation.locate(path).relative,
    );
}
