import { findNodePackage } from "@monoignore/adapter";
import { compareWithPlainPrettier } from "../init/differences";
import { planWiring } from "../init/wire";
import { printLines } from "../io";
import { openInvocation, parseOptions, type Command } from "../options";
import { findToolsInUse } from "../usage";

const MAX_LISTED = 200;

export const help = `init [--dry-run]

Adds the hook to the Prettier and ESLint configs that it can edit safely, prints a snippet for
the others, and lists the files that plain Prettier would have treated differently.

  --dry-run        Write nothing`;

export const command: Command = async (args, common) => {
  const { flags } = parseOptions("init", args, common, { "dry-run": { type: "boolean" } }, false);
  const git = openInvocation(flags);
  const top = git.top.path;
  const tools = findToolsInUse(git);
  if (!["prettier", "eslint", "csharpier"].some((tool) => tools.includes(tool))) {
    printLines([
      "Found no Prettier, ESLint or CSharpier here. For other formatters, see: monoignore exec --help",
    ]);
    return 0;
  }

  // Everything is read before anything is written, so a fault leaves the configs as they were.
  const hookable = (["prettier", "eslint"] as const).filter((tool) => tools.includes(tool));
  const steps = hookable.flatMap((tool) => planWiring(tool, flags, top));
  const prettier =
    tools.includes("prettier") &&
    openInvocation({ ...flags, tool: "prettier" }, { onWarning: git.warn });
  const differences = prettier && (await compareWithPlainPrettier(prettier));

  for (const { apply, describe } of steps) {
    if (!flags["dry-run"]) apply?.();
    printLines(describe(!flags["dry-run"]));
  }
  if (tools.includes("csharpier"))
    printLines(["csharpier: has no config hook. Run it as: monoignore csharpier format ."]);
  if (steps.length > 0 && !(await findNodePackage("monoignore", top))) {
    printLines(["The hooks import monoignore, so add it to the devDependencies at the top."]);
  }

  if (!differences) return 0;
  const { skipped, formatted } = differences;
  printList("Plain Prettier would have formatted these files, which are now skipped", skipped);
  printList("Plain Prettier skips these files, which `monoignore prettier` formats", formatted);
  if (skipped.length + formatted.length === 0)
    printLines(["", "Plain Prettier treats every file here the same way."]);
  return 0;
};

function printList(heading: string, files: readonly string[]): void {
  if (files.length === 0) return;
  const more = files.length > MAX_LISTED ? [`... and ${files.length - MAX_LISTED} more`] : [];
  printLines([
    "",
    `${heading} (${files.length}):`,
    ...[...files.slice(0, MAX_LISTED), ...more].map((line) => `  ${line}`),
  ]);
}
