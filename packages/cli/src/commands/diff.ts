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
import { describeChanges } from "../describe-changes";
import { notify, printJson, printLines } from "../io";
import { JSON_OPTION, openInvocation, parseOptions, TOOL_OPTION, type Command } from "../options";
import { findToolsInUse, showsUse } from "../tools-in-use";

export const help = `diff [--tool T] [--json] [--exit-code] [--merge-base] [REF]

Lists today's files, from the working directory down, whose verdict differs between REF's ignore
files and today's. REF defaults to HEAD.

  --tool T         git, ${TOOL_NAMES}, or a configured tool; by default each in use
  --merge-base     Compare with the merge base of REF and HEAD
  --exit-code      Exit 1 if a file that was ignored is now kept
  --json           Print a JSON array`;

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

  // A tool whose last ignore file was deleted is still of interest.
  const evidence = [
    ...edits.ignoreFiles.keys(),
    ...edits.changes.named(showsUse),
    ...edits.changes.tracked(showsUse),
  ];
  const tools = flags.tool ? [flags.tool] : findToolsInUse(first, evidence);
  const effects = tools.map((tool) => ({ tool, ...findEffects(open(tool), edits) }));
  const changes = effects.flatMap(({ tool, changes }) =>
    changes.map((change) => ({ tool, ...change })),
  );
  const doubt = effects.find((effect) => effect.doubt)?.doubt;
  if (doubt) first.warn(`today's configuration stands in for that of ${ref}: ${doubt}`);

  if (flags.json)
    printJson(
      changes.map(({ tool, path, before, after, files }) => ({ tool, path, before, after, files })),
    );
  else if (changes.length > 0) printLines(describeChanges(changes));
  else notify(`no file in this folder has another verdict than by the rules of ${ref}`);
  const needsLook = doubt !== undefined || changes.some(({ after }) => !after.ignored);
  return flags["exit-code"] && needsLook ? 1 : 0;
};
