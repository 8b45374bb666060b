import {
  asMinimatchGlob,
  planLinting,
  type LinterPlan,
  type NodePackage,
  type RunnerHost,
} from "@monoignore/adapter";
import { MonoignoreError, platform } from "@monoignore/core";
import type { Plan, Run } from "./files";
import { isNegation, NO_FILE, NOTHING, WAY_OUT } from "./no-files";

const TRIAL = {
  extension: ".css",
  configs: { ".stylelintrc.json": '{ "rules": {} }' },
  // Under `--fix` some versions forgive any syntax, but this report names every file.
  args: ["**/*.css", "--fix", "--formatter=json"],
};

export async function planPublicRoute(
  run: Run,
  installed: NodePackage,
  host: RunnerHost,
): Promise<Plan> {
  const { invocation, line } = run;
  const { cwd: folder, dot } = line.globOptions ?? {};
  const base = platform.resolve(invocation.cwd, typeof folder === "string" ? folder : ".");
  const negations = line.targets.filter(isNegation);
  const plan = await planLinting(
    invocation,
    line.targets.filter((target) => !isNegation(target)),
    {
      installed,
      base,
      syntax: "gitignore",
      access: { writes: (await run.fixes(`${base}/input.css`)) !== false },
      followsLinks: true,
      hidesIgnoreFiles: dot === true,
      nothingToDo: WAY_OUT,
      respell: asMinimatchGlob,
      trial: TRIAL,
    },
  );
  if (plan.targets.length === 0) {
    if (plan.reason) host.notify(plan.reason);
    return NOTHING;
  }

  const flags = [];
  const isRevived = [...plan.listing.kept].some((path) => path.includes("/node_modules/"));
  if (isRevived && !run.keepsDefaultIgnores) flags.push("--disable-default-ignores");
  // A selection may leave no file that Stylelint takes.
  const isAnyDropped = plan.targets.length + negations.length < line.targets.length;
  if (
    invocation.options.selection &&
    (isAnyDropped || plan.targets.some(({ files }) => files.length > 0))
  )
    flags.push("--allow-empty-input");

  if (plan.reachesOutside || plan.shadowed.length > 0 || plan.isSlow)
    return { targets: [...nameFiles(run, plan, base), ...negations], flags };
  // Stylelint takes `.git` for any other folder, and a listing leaves it out.
  if (dot === true) flags.push("--ignore-pattern=.git");
  const kept = line.targets.filter(
    (target) => isNegation(target) || plan.targets.some(({ argument }) => argument === target),
  );
  return { targets: kept, flags: [...flags, ...(await plan.confirmFlags())] };
}

/**
 * Names the kept files, for where no list of ignore patterns is exact and quick. Stylelint lints a
 * named file as it does one that it has found.
 */
function nameFiles({ invocation, line }: Run, { targets }: LinterPlan, base: string) {
  const names = targets.flatMap(({ argument, kind, files }) => {
    // Stylelint's wildcards pass over a name that starts with a dot, unless the glob has that dot.
    const takesDots =
      line.globOptions?.dot === true || kind === "file" || /(^|[/{,])\.\w*[*?]/.test(argument);
    const isFound = (part: string) => takesDots || !/^\.[^.]/.test(part) || argument.includes(part);
    return files
      .map((file) => platform.relative(base, platform.resolve(invocation.cwd, file)))
      .filter((name) => name.split("/").every(isFound));
  });
  const misread = names.find((name) => name.includes("\\"));
  if (misread) {
    throw new MonoignoreError(
      `stylelint cannot be told to take ${misread} and no other file. Rename it, or add it to an ignore file.`,
    );
  }
  return names.length > 0 ? names.map((name) => name.replace(/^[-!]/, "./$&")) : [NO_FILE];
}
