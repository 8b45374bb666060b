import { availableParallelism } from "node:os";
import { causeOf, Invocation, platform, readText } from "@monoignore/core";
import { findFiles, isInNestedRepository } from "@monoignore/setup";
import { versionInPath } from "../locate";
import { askMsbuild } from "./dotnet";
import { withoutComments } from "./xml";

const PROJECT = /\.(cs|fs|vb)proj$/i;
const SHARED = /\.(props|targets)$/i;
const OUTPUT = /(^|\/)(node_modules|bin|obj)\/|(^|\/)monoignore\.targets$/;
const PACKAGE = /CSharpier\.MsBuild/i;

/**
 * Finds the projects that might use CSharpier.MsBuild, by searching the text of build files. Only
 * these are evaluated with MSBuild, which takes about a second for each. Only git's rules apply,
 * because a project that `.csharpierignore` excludes is still formatted by its own build.
 */
export function findCandidates({ options, top }: Invocation): string[] {
  const files = [...findFiles(new Invocation({ ...options, tool: "git", cwd: top.path }))]
    .filter(({ path }) => (PROJECT.test(path) || SHARED.test(path)) && !OUTPUT.test(path))
    .filter(({ absolute }) => !isInNestedRepository(absolute, top.path))
    .map(({ absolute: path }) => ({ path, text: readText(path)?.text ?? "" }));
  const naming = files.filter(({ text }) => PACKAGE.test(text));
  const isShared = naming.some(({ path }) => SHARED.test(path));
  // A project can also get CSharpier.MsBuild's targets from another project that it references.
  return (naming.length > 0 ? files : [])
    .filter(({ text }) => isShared || PACKAGE.test(text) || text.includes("ProjectReference"))
    .flatMap(({ path }) => (PROJECT.test(path) ? path : []));
}

export interface Project {
  /** The absolute path of the project file. */
  readonly path: string;
  /**
   * What formats this project during a build. `stock` means CSharpier.MsBuild without monoignore,
   * and `unknown` means that MSBuild could not load the project.
   */
  readonly route: "none" | "stock" | "monoignore" | "unknown";
  readonly imports: (file: string) => boolean;
  /** The version of CSharpier.MsBuild, if it is known. */
  readonly version?: string;
  readonly isRestored?: boolean;
  /** The error message, if MSBuild could not load the project. */
  readonly fault?: string;
}

const REFERENCE = /<\w*PackageReference\s[^>]*\bInclude\s*=\s*"[^"]*CSharpier\.MsBuild\b/i;
const DEFINITION = /<Target\s[^>]*\bName="CSharpierFormatInner"[^]*?<\/Target>/gi;

/**
 * Asks MSBuild, for several projects in parallel, whether and how each one runs CSharpier during a
 * build.
 */
export async function evaluateProjects(
  candidates: readonly string[],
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

async function evaluate(path: string): Promise<Project> {
  // `-preprocess` prints the project file with all of its imports inlined.
  const whole = await askMsbuild(path, "-preprocess").catch(async (error) => {
    // `-preprocess` fails without a message for some causes, such as a missing SDK. Asking for a
    // property makes MSBuild print the cause.
    await askMsbuild(path, "-getProperty:MSBuildProjectName");
    throw error;
  });
  // The output names each imported file in an XML comment, above a row of `=`. XML comments cannot
  // contain `--`, so MSBuild writes `__` there.
  const files = new Set(whole.match(/^[^\s<=].*(?=\r?\n={10})/gm)?.map(platform.toSlashes));
  const imports = (file: string) => files.has(file.replaceAll("--", "__"));
  const xml = withoutComments(whole);
  const isRestored = xml.includes("<CSharpierDllPath");
  const route = routeIn(xml, isRestored);
  if (route === "none") return { path, route, imports };

  const version = [...files].map(versionInPath).find(Boolean) ?? (await askVersion(path));
  return { path, route, imports, version, isRestored };
}

function unloaded(path: string, error: unknown): Project {
  // The project's path is removed from the error, so that projects which fail for the same reason
  // can be reported together.
  const cause = causeOf(error).replace(/^.*proj(\([\d,]+\))? ?: error /, "");
  return { path, route: "unknown", imports: () => false, fault: cause };
}

/**
 * Tells from a preprocessed project whether its build runs CSharpier through monoignore, directly,
 * or not at all. MSBuild runs the last definition of a target, so that one decides.
 */
function routeIn(project: string, isRestored: boolean): Project["route"] {
  if (!isRestored && !REFERENCE.test(project)) return "none";
  const isOurs = (project.match(DEFINITION) ?? []).map((text) =>
    text.includes("csharpier-msbuild"),
  );
  // monoignore.targets works by redefining a target of the CSharpier.MsBuild package. If the
  // restored package has no target of that name, nothing is replaced, and the package still formats
  // by itself.
  const isReplacing = !isRestored || isOurs.includes(false);
  return isOurs.at(-1) && isReplacing ? "monoignore" : "stock";
}

type Item = Partial<Record<"Identity" | "Version" | "VersionOverride", string>>;

/**
 * Asks MSBuild which version of CSharpier.MsBuild a project that is not restored asks for. For a
 * range or a floating version, it returns the lowest allowed one.
 */
async function askVersion(project: string) {
  const answer = await askMsbuild(project, "-getItem:PackageReference,PackageVersion");
  const { Items } = JSON.parse(answer.slice(answer.indexOf("{"))) as {
    Items: Record<string, Item[]>;
  };
  const [reference, central] = [Items.PackageReference, Items.PackageVersion].map((items) =>
    items?.find(({ Identity }) => Identity?.toLowerCase() === "csharpier.msbuild"),
  );
  const wanted = reference?.VersionOverride || reference?.Version || central?.Version || "";
  return /\d[\w.*-]*/.exec(wanted)?.[0];
}
