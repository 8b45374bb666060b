import {
  asPathArgument,
  describeNothingToDo,
  findCommand,
  isFormattable,
  pickIgnoredExample,
  splitIntoBatches,
  withChildren,
  type Command as Program,
} from "@monoignore/adapter";
import {
  createGlobFilter,
  MonoignoreError,
  platform,
  selectEntries,
  type Entry,
  type Invocation,
  type Profile,
} from "@monoignore/core";
import { TOOL_NAMES } from "../adapters";
import { CHANGE_OPTIONS, prepareToOpen } from "../change-flags";
import { CHANGE_HELP } from "../help";
import { notify } from "../io";
import { parseOptions, TOOL_OPTION, type Command } from "../options";

export const help = `exec [--tool T] [PATH|GLOB...] -- COMMAND...

Runs COMMAND with the kept files as its last arguments, in batches and with no shell, and exits
with the worst exit code. With no --tool, it goes by .monoignore and git's files. A tool adds its
own ignore files, and its "files" setting narrows the list.

  --tool T         git, ${TOOL_NAMES}, or a configured tool
${CHANGE_HELP}`;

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
  });
  const tool = flags.tool ?? ANY_TOOL;
  const invocation = (await prepareToOpen({ ...flags, tool }, paths, [name, ...leading]))();
  const program = findCommand(name, invocation.cwd);
  if (!program) throw new MonoignoreError(`command not found: ${name}`);

  const isHandled = createFilesFilter(invocation);
  const files: string[] = [];
  let ignored: Entry | undefined;
  for (const entry of selectEntries(invocation, paths)) {
    if (entry.type !== "directory" && !isHandled(entry)) continue;
    if (isFormattable(invocation, entry)) files.push(asPathArgument(entry.path));
    else ignored = pickIgnoredExample(ignored, entry);
  }
  if (files.length === 0) {
    notify(
      ignored
        ? describeNothingToDo(invocation, ignored)
        : `nothing to do: there is no file for ${flags.tool ?? name}`,
    );
    return 0;
  }

  const start: Program = [...program, ...leading];
  return withChildren(async (run) => {
    let worst = 0;
    for (const batch of splitIntoBatches(start, files))
      worst = Math.max(worst, await run([...start, ...batch]));
    return worst;
  });
};

/** `files` globs are relative to the configuration's folder; one with no slash matches at any depth. */
function createFilesFilter({ settings, cwd }: Invocation): (entry: Entry) => boolean {
  const { profile, config } = settings;
  if (!profile.files) return () => true;
  const matches = createGlobFilter(profile.files, { matchBase: true });
  return ({ path, parent, name }) =>
    matches(
      platform.within(config.directory ?? cwd, platform.resolve(cwd, path)) ??
        parent.relative + name,
    );
}
