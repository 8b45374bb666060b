import { availableParallelism } from "node:os";
import { causeOf, platform } from "@monoignore/core";
import { runDotnet } from "./dotnet";
import type { Candidate } from "./projects";
import { withoutComments } from "./xml";

export interface Project extends Candidate {
  /** What formats it at build: `stock` is CSharpier with no monoignore in front. */
  readonly route: "none" | "stock" | "monoignore" | "unknown";
  readonly imports: (file: string) => boolean;
  /** Why the route is unknown. */
  readonly fault?: string;
}

// Prints the project with all its imports in place, and runs none of its targets.
const PREPROCESS = ["msbuild", "-preprocess", "-nologo", "-noAutoResponse", "-nodeReuse:false"];
const REFERENCE = /<\w*PackageReference\s[^>]*\bInclude\s*=\s*"[^"]*CSharpier\.MsBuild\b/i;
const DEFINITION = /<Target\s[^>]*\bName="CSharpierFormatInner"[^]*?<\/Target>/gi;

/** Asks the real MSBuild about each project. */
export async function evaluateProjects(candidates: readonly Candidate[]): Promise<Project[]> {
  const projects: Project[] = [];
  const pending = candidates.entries();
  const work = async () => {
    for (const [index, candidate] of pending) projects[index] = await evaluate(candidate);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return projects;
}

async function evaluate({ path, isLikely }: Candidate): Promise<Project> {
  try {
    const folder = platform.dirname(path);
    const whole = await runDotnet([...PREPROCESS, `./${platform.relative(folder, path)}`], folder);
    // Each file is named in a comment, above a row of `=`. A comment cannot hold `--`.
    const files = new Set(whole.match(/^[^\s<=].*(?=\r?\n={10})/gm)?.map(platform.toSlashes));
    const imports = (file: string) => files.has(file.replaceAll("--", "__"));
    return { path, isLikely, route: routeIn(withoutComments(whole)), imports };
  } catch (error) {
    return { path, isLikely, route: "unknown", imports: () => false, fault: causeOf(error) };
  }
}

/** The last definition of a target is the one that runs. */
function routeIn(project: string): Project["route"] {
  const isRestored = project.includes("<CSharpierDllPath");
  if (!isRestored && !REFERENCE.test(project)) return "none";
  const isOurs = (project.match(DEFINITION) ?? []).map((text) =>
    text.includes("csharpier-msbuild"),
  );
  // Ours works by redefining the package's target. If a restored package has no target of that
  // name, it formats under another name, and ours does not replace it.
  const isReplacing = !isRestored || isOurs.includes(false);
  return isOurs.at(-1) && isReplacing ? "monoignore" : "stock";
}
