import {
  findCommit,
  findEffects,
  findMergeBase,
  findRuleEdits,
  isZeroBase,
  repositoryOf,
} from "@monoignore/changes";
import { MonoignoreError } from "@monoignore/core";
import { adapters, TOOL_NAMES } from "../adapters";
import { RULE_HELP } from "../help";
import { describeChanges } from "../describe-changes";
import { notify, printJson, printLines } from "../io";
import { JSON_OPTION, openInvocation, parseOptions, TOOL_OPTION, type Command } from "../options";
import { findToolsInUse, showsUse } from "../tools-in-use";

export const help = `diff [--tool T] [--json] [--exit-code] [--merge-base] [REF]

Compares today's ignore files with those of REF, and lists the files in the working directory
that have become ignored or are no longer ignored. REF defaults to HEAD.

  --tool T         git, ${TOOL_NAMES}, or a configured tool. By default, each in use
  --merge-base     Compare with the merge base of REF and HEAD
  --exit-code      Exit with 1 if a file is no longer ignored
  --json           Print a JSON array
${RULE_HELP}`;

export const command: Command = async (args, common) => {
  const { flags, paths } = parseOptions("diff", args, common, {
    ...TOOL_OPTION,
    ...JSON_OPTION,
    "exit-code": { type: "boolean" },
    "merge-base": { type: "boolean" },
  });
  const [ref = "HEAD", ...more] = paths;
  if (more.length > 0) throw new MonoignoreError("diff takes one REF. See: monoignore diff --help");

  const first = openInvocation(flags);
  if (isZeroBase(ref)) {
    notify("nothing to compare: the base is all zeros, as for a first push");
    if (flags.json) printJson([]);
    return 0;
  }
  const base = (flags["merge-base"] ? findMergeBase : findCommit)(repositoryOf(first), ref);
  const open = (tool: string) => openInvocation({ ...flags, tool }, { onWarning: first.warn });
  const configured = Object.keys(first.settings.config.tools ?? {});
  const known = flags.tool ? [] : [...adapters.map(({ profile }) => profile.name), ...configured];
  const edits = await findRuleEdits([first, ...known.map(open)], base, showsUse);

  // The earlier ignore files count as evidence too, so that a tool whose last ignore file was
  // deleted is still compared.
  const evidence = [...edits.ignoreFiles.keys(), ...edits.changes.findExisting(showsUse)];
  const tools = flags.tool ? [flags.tool] : findToolsInUse(first, evidence);
  const effects = tools.map((tool) => ({ tool, ...findEffects(open(tool), edits) }));
  const changes = effects.flatMap(({ tool, changes }) =>
    changes.map((change) => ({ tool, ...change })),
  );
  const doubt = effects.find((effect) => effect.doubt)?.doubt;
  if (doubt)
    first.warn(
      `the configuration of ${ref} cannot be loaded, so the current one is used instead: ${doubt}`,
    );

  if (flags.json)
    printJson(
      changes.map(({ tool, path, before, after, files }) => ({ tool, path, before, after, files })),
    );
  else if (changes.length > 0) printLines(describeChanges(changes));
  else notify(`no file in this folder has become ignored or re-included since ${ref}`);
  const needsLook = doubt !== undefined || changes.some(({ after }) => !after.ignored);
  return flags["exit-code"] && needsLook ? 1 : 0;
};
