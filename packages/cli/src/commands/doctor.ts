import {
  checkRules,
  findNotes,
  groupBy,
  MonoignoreError,
  type Finding,
  type Invocation,
  type Rewrite,
} from "@monoignore/core";
import { checkSetup, planFixes, withJournal } from "@monoignore/setup";
import { describeChanges } from "../describe-changes";
import { RULE_HELP } from "../help";
import { printJson, printLines, printToStderr, warn } from "../io";
import { openProject } from "../open-project";
import { JSON_OPTION, openInvocation, parseOptions, TOOL_OPTION, type Command } from "../options";
import { findToolsInUse } from "../tools-in-use";

export const help = `doctor [--tool T] [--fix [--dry-run]] [--json [--notes]]

Looks for mistakes in the repository's ignore files, and for scripts and configs under which a
formatter takes ignored files. Exits with 1 if it finds any. Notes do not change the exit code.

  --tool T         Check git's ignore files and this tool's. By default, those of each tool in use
  --fix            Correct the clear mistakes, unless that would make an ignored file formatted
  --dry-run        With --fix, show the corrections and write nothing
  --json           Print a JSON array
  --notes          With --json, include the notes
${RULE_HELP}`;

const SWITCH = { type: "boolean" } as const;
const OPTIONS = { ...TOOL_OPTION, ...JSON_OPTION, fix: SWITCH, "dry-run": SWITCH, notes: SWITCH };

export const command: Command = async (args, common) => {
  const { flags } = parseOptions("doctor", args, common, OPTIONS, false);
  if (flags["dry-run"] && !flags.fix) throw new MonoignoreError("--dry-run goes with --fix");
  const git = openInvocation({ ...flags, tool: "git" });
  const open = (tool: string) => openInvocation({ ...flags, tool }, { onWarning: git.warn });
  const tools = flags.tool === undefined ? findToolsInUse(git) : [...new Set(["git", flags.tool])];
  const checkAllRules = () => tools.map(open).flatMap(checkRules);

  if (flags.fix) {
    // `.gitignore` and `.monoignore` affect every tool, so a fix is checked against all tools in
    // use, even if `--tool` names one.
    const affected = [...new Set([...tools, ...findToolsInUse(git)])].map(open);
    const report = await fix(inOrder(checkAllRules()), affected, flags["dry-run"] ?? false);
    if (flags.json) report.forEach(printToStderr);
    else printLines(report);
  }

  const ruleFindings = checkAllRules();
  const setup = await checkSetup(await openProject(flags.tool?.toLowerCase(), git.warn));
  setup.unasked.forEach(git.warn);
  const findings = inOrder([...ruleFindings, ...setup.findings]);
  const formatters = tools.length > 1 ? tools.slice(1) : tools;
  const wantsNotes = !flags.json || flags.notes;
  const noted = wantsNotes ? formatters.map(open).flatMap(findNotes) : [];
  // Notes are told apart by their message and not their code, because one rule can have a note for
  // each of several folders.
  const notes = inOrder(noted, ({ message }) => message);

  if (flags.json) {
    printJson([...findings.map(asJson), ...notes.map((note) => ({ ...asJson(note), note: true }))]);
  } else {
    const allClear =
      setup.unasked.length > 0
        ? "The ignore files are in order, but not every formatter could be asked."
        : "No findings.";
    printLines(findings.length > 0 ? findings.map(asLine) : [allClear]);
    printLines(notes.map((note) => `note: ${asLine(note)}`));
  }
  return findings.length > 0 ? 1 : 0;
};

/**
 * Sorts findings by file and line, and removes the duplicates that arise when several tools read
 * the same ignore file.
 */
function inOrder(findings: readonly Finding[], kindOf = ({ code }: Finding) => code): Finding[] {
  const keyOf = (finding: Finding) =>
    `${finding.source}\0${String(finding.line).padStart(9)}\0${kindOf(finding)}`;
  const groups = groupBy(findings, keyOf);
  return [...groups.keys()].sort().map((key) => groups.get(key)![0]!);
}

const asJson = ({ code, source, line, message }: Finding) => ({ code, source, line, message });

const asLine = ({ code, source, line, message }: Finding) =>
  `${source}:${line}: ${code}: ${message}`;

/**
 * Implements `doctor --fix`. It applies each rewrite unless that would un-ignore a file for one of
 * these tools, and returns the lines of its report.
 */
async function fix(
  findings: readonly Finding[],
  tools: readonly Invocation[],
  isDryRun: boolean,
): Promise<string[]> {
  const rewrites = findings.flatMap(({ rewrite }) => rewrite ?? []);
  const { applied, withheld, edits, changes } = planFixes(rewrites, tools);
  if (!isDryRun) await withJournal(warn, (journal) => journal.write(edits));

  const effects = tools.flatMap(({ settings }, at) =>
    changes[at]!.map((change) => ({ tool: settings.profile.name, ...change })),
  );
  return [
    ...applied.map((rewrite) => describe(rewrite, isDryRun ? "would rewrite" : "rewrote")),
    ...withheld.map(({ rewrite, reason }) => `${describe(rewrite, "did not rewrite")}: ${reason}`),
    ...describeChanges(effects),
  ];
}

function describe({ source, line, pattern, lines }: Rewrite, verb: string): string {
  return `${source}:${line}: ${verb} \`${pattern}\` as ${lines.map((each) => `\`${each}\``).join(", ")}`;
}
