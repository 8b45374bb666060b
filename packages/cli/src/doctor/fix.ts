import type { Finding, Invocation, Rewrite } from "@monoignore/core";
import { planFixes, replaceFile } from "@monoignore/setup";
import { describeChanges } from "../describe-changes";

/** Applies the findings' rewrites that expose no file to any of these tools, and says what it did. */
export function fix(
  findings: readonly Finding[],
  tools: readonly Invocation[],
  isDryRun: boolean,
): string[] {
  const rewrites = findings.flatMap(({ rewrite }) => rewrite ?? []);
  const { applied, withheld, files, changes } = planFixes(rewrites, tools);
  if (!isDryRun) for (const [path, bytes] of files) replaceFile(path, bytes);

  const effects = tools.flatMap(({ settings }, at) =>
    changes[at]!.map((change) => ({ tool: settings.profile.name, ...change })),
  );
  return [
    ...applied.map((rewrite) => describe(rewrite, isDryRun ? "would rewrite" : "rewrote")),
    ...withheld.map(
      ({ rewrite, exposed }) =>
        `${describe(rewrite, "did not rewrite")}: that would expose ${exposed}, which is protected today`,
    ),
    ...describeChanges(effects),
  ];
}

function describe({ source, line, pattern, lines }: Rewrite, verb: string): string {
  return `${source}:${line}: ${verb} \`${pattern}\` as ${lines.map((each) => `\`${each}\``).join(", ")}`;
}
