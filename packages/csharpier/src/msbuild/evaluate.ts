import { availableParallelism } from "node:os";
import { causeOf, platform, readText } from "@monoignore/core";
import { versionInPath } from "../versions";
import { askMsbuild } from "./ask";
import { askVersion, listWrittenVersions, readVersion } from "./package-version";
import type { Candidate } from "./projects";
import { withoutComments } from "./xml";

export interface Project extends Candidate {
  /** What formats it at build: `stock` is CSharpier with no monoignore in front. */
  readonly route: "none" | "stock" | "monoignore" | "unknown";
  readonly imports: (file: string) => boolean;
  /** The version of CSharpier.MsBuild, if it is known. */
  readonly version?: string;
  /** Whether the files give that version in another form, such as a property. */
  readonly isVersionIndirect?: boolean;
  readonly isRestored?: boolean;
  /** Why the route is unknown. */
  readonly fault?: string;
}

const REFERENCE = /<\w*PackageReference\s[^>]*\bInclude\s*=\s*"[^"]*CSharpier\.MsBuild\b/i;
const DEFINITION = /<Target\s[^>]*\bName="CSharpierFormatInner"[^]*?<\/Target>/gi;

/** Asks the real MSBuild about each project. */
export async function evaluateProjects(
  candidates: readonly Candidate[],
  showProgress?: (activity: string) => void,
): Promise<Project[]> {
  const projects: Project[] = [];
  const pending = candidates.entries();
  const work = async () => {
    for (const [index, candidate] of pending) {
      showProgress?.(`asking MSBuild about project ${index + 1} of ${candidates.length}`);
      projects[index] = await evaluate(candidate).catch((error) => unloaded(candidate, error));
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return projects;
}

async function evaluate({ path, isLikely }: Candidate): Promise<Project> {
  // Prints the project with all its imports in place.
  const whole = await askMsbuild(path, "-preprocess").catch(async (error) => {
    // `-preprocess` fails with no message for some causes, such as a missing SDK. This question has
    // MSBuild name them.
    await askMsbuild(path, "-getProperty:MSBuildProjectName");
    throw error;
  });
  // Each file is named in a comment, above a row of `=`. A comment cannot hold `--`.
  const files = new Set(whole.match(/^[^\s<=].*(?=\r?\n={10})/gm)?.map(platform.toSlashes));
  const imports = (file: string) => files.has(file.replaceAll("--", "__"));
  const xml = withoutComments(whole);
  const isRestored = xml.includes("<CSharpierDllPath");
  const route = routeIn(xml, isRestored);
  if (route === "none") return { path, isLikely, route, imports };

  const restored = [...files].map(versionInPath).find(Boolean);
  const written = listWrittenVersions(xml);
  // If no version is written, the package came through a project that this one refers to.
  const version =
    written.length === 0 ? restored : (readVersion(xml) ?? (await askVersion(path, restored)));
  const isVersionIndirect = written.some((each) => each !== version);
  return { path, isLikely, route, imports, version, isVersionIndirect, isRestored };
}

function unloaded({ path, isLikely }: Candidate, error: unknown): Project {
  // Without the project's own path, many projects can share one cause.
  const cause = causeOf(error).replace(/^.*proj(\([\d,]+\))? ?: error /, "");
  const version = readVersion(withoutComments(readText(path)?.text ?? ""));
  return { path, isLikely, route: "unknown", imports: () => false, version, fault: cause };
}

/** The last definition of a target is the one that runs. */
function routeIn(project: string, isRestored: boolean): Project["route"] {
  if (!isRestored && !REFERENCE.test(project)) return "none";
  const isOurs = (project.match(DEFINITION) ?? []).map((text) =>
    text.includes("csharpier-msbuild"),
  );
  // Ours works by redefining the package's target. If a restored package has no target of that
  // name, it formats under another name, and ours does not replace it.
  const isReplacing = !isRestored || isOurs.includes(false);
  return isOurs.at(-1) && isReplacing ? "monoignore" : "stock";
}
