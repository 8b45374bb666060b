import type { Finding, Invocation, Rewrite } from "@monoignore/core";
import { planFixes, withJournal } from "@monoignore/setup";
import { describeChanges } from "../describe-changes";
import { warn } from "../io";

/** Applies the findings' rewrites that expose no file to any of these tools, and says what it did. */
export async function fix(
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
