import { isOlder, type RunnerHost } from "@monoignore/adapter";
import type { Csharpier } from "../locate";
import { isUnknown, takesIgnorePath } from "../versions";
import type { Arguments } from "./csharpier-arguments";
import { SKIPPED_FOLDERS } from "./folders";
import { runVersionCheck, pickProjects } from "./version-check";
import { planPaths } from "./plan";
import { relayOutput } from "./relay";
import { withRun } from "./csharpier-process";
import { readUserIgnoreFile } from "./user-ignore";

/** `format` or `check` on files and folders. */
export async function runOnPaths(csharpier: Csharpier, parsed: Arguments, host: RunnerHost) {
  const { version } = csharpier;
  const { start, flags, values } = parsed;
  const isOn = (name: string) => values.get(name) === "true";
  const writes = parsed.subcommand !== "check" && !isOn("--skip-write") && !isOn("--write-stdout");
  const takesPathsInTurn = isOlder(version, "1.4");

  const invocation = host.open();
  const plan = planPaths(invocation, parsed.paths, {
    writes,
    isListed: readUserIgnoreFile(invocation, values.get("--ignore-path")),
    mayPassFolders: takesIgnorePath(version) && !isUnknown(version),
    takesPathsInTurn,
  });
  if (!plan.hasTarget) {
    if (plan.whyNothing) host.notify(plan.whyNothing);
    return 0;
  }

  const checksProjects = takesIgnorePath(version) && !isOn("--no-msbuild-check");
  const projects = checksProjects ? pickProjects(plan, takesPathsInTurn) : [];
  return withRun(csharpier, async (run) => {
    if (!(await runVersionCheck(run, projects, values, host))) return 1;
    const isChecked = projects.length > 0 && !values.has("--no-msbuild-check");
    return run.call(
      {
        start,
        rules: [...SKIPPED_FOLDERS.map((name) => `${name}/`), ".git"],
        // With no path at all, CSharpier would read standard input.
        paths: plan.paths.length > 0 ? plan.paths : [run.makeTemporary("empty")],
        flags: isChecked ? ["--no-msbuild-check", "true", ...flags] : flags,
      },
      plan.unnamed.length > 0 ? relayOutput(plan.unnamed, host, !isOn("--write-stdout")) : {},
    );
  });
}
