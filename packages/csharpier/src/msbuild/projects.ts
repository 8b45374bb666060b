import { availableParallelism } from "node:os";
import {
  causeOf,
  excludes,
  Invocation,
  lstat,
  platform,
  readText,
  walk,
  type Rule,
} from "@monoignore/core";
import { versionInPath } from "../locate";
import { askMsbuild } from "./dotnet";
import { withoutComments } from "./xml";

const PROJECT = /\.(cs|fs|vb)proj$/i;
const SHARED = /\.(props|targets)$/i;
const OUTPUT_FOLDER = /(^|\/)(node_modules|bin|obj)$/;
const PACKAGE = /CSharpier\.MsBuild/i;

interface Candidate {
  /** The absolute path of the project file. */
  readonly path: string;
  /** Whether the project file, or a shared file that it may import, mentions CSharpier.MsBuild. */
  readonly isLikely: boolean;
}

/**
 * Finds the projects that might use CSharpier.MsBuild, by searching the text of build files. Only
 * these are evaluated with MSBuild, which takes about a second for each.
 */
export function findCandidates(invocation: Invocation): Candidate[] {
  const files = listBuildFiles(invocation).map((path) => ({
    path,
    text: readText(path)?.text ?? "",
  }));
  const naming = files.filter(({ path, text }) => PACKAGE.test(text) && !isOurs(path));
  if (naming.length === 0) return [];
  const isShared = naming.some(({ path }) => SHARED.test(path));
  return (
    files
      .filter(({ path }) => PROJECT.test(path))
      .map(({ path, text }) => ({ path, text, isLikely: isShared || PACKAGE.test(text) }))
      // A project can also get CSharpier.MsBuild's targets from another project that it references.
      .filter(({ text, isLikely }) => isLikely || text.includes("ProjectReference"))
  );
}

const isOurs = (path: string) => path.endsWith("/monoignore.targets");

/**
 * Lists the project, `.props` and `.targets` files in the repository. Only git's ignore rules apply
 * here, because a project that `.csharpierignore` excludes is still formatted by its own build.
 */
function listBuildFiles({ options, top }: Invocation): string[] {
  const { home } = new Invocation({ ...options, tool: "git", cwd: top.path });
  const absolute = (path: string) => platform.resolve(top.path, path);
  const shouldEnter = (path: string, rule: Rule | undefined) =>
    !excludes(rule) && !OUTPUT_FOLDER.test(path) && !lstat(`${absolute(path)}/.git`);

  const files: string[] = [];
  for (const { path, name, type } of walk(home.tree.top, top.path, { shouldEnter }))
    if (type === "file" && (PROJECT.test(name) || SHARED.test(name))) files.push(absolute(path));
  return files;
}

export interface Project extends Candidate {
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
  if (route === "none") return { path, isLikely, route, imports };

  const version = [...files].map(versionInPath).find(Boolean) ?? (await askVersion(path));
  return { path, isLikely, route, imports, version, isRestored };
}

function unloaded({ path, isLikely }: Candidate, error: unknown): Project {
  // The project's path is removed from the error, so that projects which fail for the same reason
  // can be reported together.
  const cause = causeOf(error).replace(/^.*proj(\([\d,]+\))? ?: error /, "");
  return { path, isLikely, route: "unknown", imports: () => false, fault: cause };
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
