import { isOlder, type Runner, type RunnerHost } from "@monoignore/adapter";
import {
  findTop,
  isDirectory,
  isFile,
  MonoignoreError,
  platform,
  readText,
  realPath,
  SHARED_IGNORE_FILE,
  withSlash,
} from "@monoignore/core";
import { profile } from "../csharpier-profile";
import { locateCsharpier } from "../locate";
import { runner as runCsharpier } from "../runner";

/**
 * The exit code that replaces CSharpier's exit code 1. `node` and `dotnet` also exit with 1 if they
 * cannot start monoignore, and the build must tell the two apart.
 */
const CSHARPIER_FAILED = 3;

/**
 * The command `monoignore csharpier-msbuild`. During a build, monoignore.targets runs it in place
 * of the CSharpier.MsBuild package's own command.
 */
export const runner: Runner = async (args, host) => {
  const { MONOIGNORE_PROJECT: project, MONOIGNORE_START: start } = process.env;
  if (!project) throw new MonoignoreError("csharpier-msbuild is for builds. See: monoignore init");

  process.chdir(chooseStart(start, project, host.cwd));
  const cwd = platform.resolve(".");
  const forgiveSyntax = isOlder(locateCsharpier(cwd).version, "1.3")
    ? "--compilation-errors-as-warnings"
    : "--syntax-errors-as-warnings";
  const stock = ["--log-format", "msBuild", "--no-msbuild-check", forgiveSyntax];
  // Warnings are printed as notes. MSBuild treats any line with "warning:" as a build warning,
  // which fails the build under `-warnaserror`.
  const onWarning = (message: string) => host.notify(`note: ${message}`);
  const open: RunnerHost["open"] = (adjust, more) => host.open(adjust, { ...more, onWarning });
  const code = await runCsharpier([...args, ...stock, project], {
    ...host,
    cwd,
    open,
    commandLine: undefined,
  });
  return code === 1 ? CSHARPIER_FAILED : code;
};

const RULE_FILES = [SHARED_IGNORE_FILE, ...(profile.ignoreFiles ?? [])];

const topOf = (folder: string) => findTop(folder, [".gitignore", ...RULE_FILES]);
const holds = (folder: string, path: string) => platform.within(folder, path) !== undefined;
const real = (path: string) => realPath(platform.resolve(path));

/**
 * Chooses the working directory for formatting during a build. It is the folder where the build was
 * started, or the repository root if the build was started outside the repository. `home` is the
 * folder in which monoignore.targets runs monoignore.
 */
export function chooseStart(start: string | undefined, project: string, home: string): string {
  // An IDE that builds a single project gives no start folder, so the project's own folder is used.
  if (!start || !platform.isAbsolute(start)) return project;
  const top = findRoutingTop(real(project), real(home));
  if (!isDirectory(start)) return top;
  const outer = topOf(real(start)).path;
  const hasSay = holds(outer, real(project)) && (holds(top, outer) || governs(outer, top));
  return hasSay ? start : top;
}

/**
 * Returns the root of the repository that a project's build belongs to. For a project in a
 * submodule that imports the superproject's monoignore.targets, that is the superproject.
 */
function findRoutingTop(project: string, home: string): string {
  const [own, routing] = [topOf(project), topOf(home)];
  const isAboveRepository = own.kind === "repository" && routing.kind !== "repository";
  return holds(routing.path, project) && !isAboveRepository ? routing.path : own.path;
}

/**
 * Whether the rules of the repository `outer` should apply to the repository at `top` inside it.
 * They do if `outer` has rules for CSharpier or lists it as a submodule, but not if it merely lies
 * above, like a home folder under git.
 */
function governs(outer: string, top: string): boolean {
  if (topOf(outer).kind !== "repository") return false;
  const inOuter = (name: string) => withSlash(outer) + name;
  if ([...RULE_FILES, "monoignore.targets"].map(inOuter).some(isFile)) return true;
  const modules = readText(inOuter(".gitmodules"))?.text ?? "";
  return [...modules.matchAll(/^\s*path\s*=\s*"?(.*?)"?\s*$/gm)].some(([, path]) =>
    holds(inOuter(path!), top),
  );
}
