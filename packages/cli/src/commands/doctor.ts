import type { SetupCheck } from "@monoignore/adapter";
import { checkRules, findNotes, MonoignoreError, type Finding, type Warn } from "@monoignore/core";
import { findAdapter } from "../adapters";
import { fix } from "../doctor/fix";
import { notify, printJson, printLines, printToStderr } from "../io";
import { JSON_OPTION, openInvocation, parseOptions, TOOL_OPTION, type Command } from "../options";
import { findToolsInUse } from "../tools-in-use";

export const help = `doctor [--tool T] [--fix [--dry-run]] [--json [--notes]]

Finds rules that do not do what their author meant, and hooks that do not protect, in the whole
repository. Exits 1 if any. Notes are shown too, and leave the exit code alone.

  --tool T         Git's files and this tool's; by default, those of each tool in use
  --fix            Apply each rewrite that has one clear reading and exposes no protected file
  --dry-run        With --fix, write nothing
  --json           Print a JSON array
  --notes          With --json, include the notes`;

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
    // `.gitignore` and `.monoignore` bear on every tool, so a fix is tried on all, even under
    // --tool.
    const affected = [...new Set([...tools, ...findToolsInUse(git)])].map(open);
    const report = await fix(inOrder(checkAllRules()), affected, flags["dry-run"] ?? false);
    if (flags.json) report.forEach(printToStderr);
    else printLines(report);
  }

  const ruleFindings = checkAllRules();
  const checks: SetupCheck[] = [];
  for (const tool of tools) {
    const check = await checkSetup(tool, git.warn);
    checks.push(check);
    for (const line of flags.json ? [] : (check.support ?? [])) notify(`${tool} ${line}`);
    check.unasked?.forEach(git.warn);
  }
  const findings = inOrder([...ruleFindings, ...checks.flatMap((check) => check.findings)]);
  const incomplete = checks.filter(({ unasked = [] }) => unasked.length > 0);
  const formatters = tools.length > 1 ? tools.slice(1) : tools;
  const wantsNotes = !flags.json || flags.notes;
  const noted = wantsNotes ? formatters.map(open).flatMap(findNotes) : [];
  // One rule can earn a note for each of several folders.
  const notes = inOrder(noted, ({ message }) => message);

  if (flags.json) {
    printJson([...findings.map(asJson), ...notes.map((note) => ({ ...asJson(note), note: true }))]);
  } else {
    const allClear =
      incomplete.length > 0
        ? "The ignore files are in order, but not every formatter could be asked."
        : "No findings.";
    printLines(findings.length > 0 ? findings.map(asLine) : [allClear]);
    printLines(notes.map((note) => `note: ${asLine(note)}`));
  }
  if (findings.length > 0) return 1;
  return incomplete.some(({ reliesOnHook }) => reliesOnHook) ? 2 : 0;
};

async function checkSetup(tool: string, onWarning: Warn): Promise<SetupCheck> {
  const loaded = await findAdapter(tool)?.loadSetup?.();
  // Opened without flags such as `--root`, because the hook runs without them too.
  return (await loaded?.setup.check?.(openInvocation({ tool }, { onWarning }))) ?? { findings: [] };
}

/** Sorts by file and line, and drops the repeats that come from tools which share a file. */
function inOrder(findings: readonly Finding[], kindOf = ({ code }: Finding) => code): Finding[] {
  const unique = new Map<string, Finding>();
  for (const finding of findings) {
    const key = `${finding.source}\0${String(finding.line).padStart(9)}\0${kindOf(finding)}`;
    if (!unique.has(key)) unique.set(key, finding);
  }
  return [...unique.keys()].sort().map((key) => unique.get(key)!);
}

const asJson = ({ code, source, line, message }: Finding) => ({ code, source, line, message });

const asLine = ({ code, source, line, message }: Finding) =>
  `${source}:${line}: ${code}: ${message}`;
