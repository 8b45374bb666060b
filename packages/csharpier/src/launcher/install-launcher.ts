import { cpSync, readdirSync, readFileSync } from "node:fs";
import { normalize } from "node:path";
import { childScript, withTemporaryFiles, type Edit, type Runner } from "@monoignore/adapter";
import {
  causeOf,
  escapeControls,
  findFileUp,
  isLink,
  listDirectory,
  MonoignoreError,
  platform,
  realPath,
} from "@monoignore/core";
import { withJournal } from "@monoignore/setup";
import { locateCsharpier } from "../locate";
import { findShippedFile, runDotnet } from "../msbuild/dotnet";
import { SETTINGS_FILE, type LauncherSettings } from "./launcher-settings";

const SCRIPT_FILE = "monoignore-launcher.cjs";
const RUNTIME_FILE = "csharpier.runtimeconfig.json";
const COMPILED_FILE = /^csharpier(\.exe|\.dll|\.runtimeconfig\.json)?$/i;

export const runner: Runner = async (args, host) => {
  const folder = realPath(platform.resolve(host.cwd, readFolderArgument(args)));
  const present = listDirectory(folder).map(({ name }) => name);
  const foreign =
    !present.includes(SETTINGS_FILE) && present.find((name) => COMPILED_FILE.test(name));
  if (foreign)
    throw new MonoignoreError(`${folder}/${foreign} is not monoignore's. Name another folder`);

  const invocation = host.open();
  const settings = chooseSettings(folder, host.cwd, invocation.top.path);
  const files = new Map<string, Buffer | string>([
    [SETTINGS_FILE, `${JSON.stringify(settings, null, 2)}\n`],
    [SCRIPT_FILE, readFileSync(childScript("csharpier-launcher"))],
    ...(await compileLauncher()),
  ]);
  files.set(RUNTIME_FILE, pointAtScript(String(files.get(RUNTIME_FILE))));
  // A new launcher folder is hidden from git, because its files work only on this machine.
  if (present.length === 0) files.set(".gitignore", "*\n");
  await withJournal(invocation.warn, (journal) => journal.write(toEdits(folder, files)));
  host.print(describeEditorSettings(folder));
  return 0;
};

function readFolderArgument(args: readonly string[]): string {
  const isLiteral = args[0] === "--";
  const [folder, ...rest] = isLiteral ? args.slice(1) : args;
  if (folder && rest.length === 0 && (isLiteral || !folder.startsWith("-"))) return folder;
  throw new MonoignoreError(
    "csharpier-launcher needs one folder. See: monoignore csharpier-launcher --help",
  );
}

function chooseSettings(folder: string, cwd: string, top: string): LauncherSettings {
  const isInTop = (path: string) => platform.within(top, path) !== undefined;
  // The launcher must work in a folder inside the repository, or it would not find the tool
  // manifest.
  const home = isInTop(folder) ? folder : top;
  const { command } = locateCsharpier(home);
  const script = findLastingScript(cwd);
  const fromFolder = (path: string) =>
    isInTop(folder) && isInTop(path) ? platform.relative(folder, path) : path;
  return {
    script: fromFolder(script),
    home: fromFolder(home),
    path: [platform.dirname(command[0])],
  };
}

/**
 * Returns the path of monoignore's own script, through `node_modules/monoignore` if possible. With
 * pnpm the real path contains the version number, and would break at the next update.
 */
function findLastingScript(cwd: string): string {
  const running = findShippedFile("dist/cli.cjs");
  const accept = (script: string) => realPath(script) === running;
  return findFileUp("node_modules/monoignore/dist/cli.cjs", cwd, { accept }) ?? running;
}

function pointAtScript(runtimeConfig: string): string {
  const config = JSON.parse(runtimeConfig) as { runtimeOptions: { configProperties: object } };
  Object.assign(config.runtimeOptions.configProperties, {
    "Monoignore.Script": SCRIPT_FILE,
    "Monoignore.Node": process.execPath,
  });
  return JSON.stringify(config, null, 2);
}

/**
 * Turns the launcher's files into edits to write. The user chose this folder, so the files are
 * written even if it is ignored.
 */
function toEdits(folder: string, files: Map<string, Buffer | string>): Edit[] {
  return [...files].map(([name, content]) => {
    const path = `${folder}/${name}`;
    if (isLink(path))
      throw new MonoignoreError(`${path} is a link, and not monoignore's. Name another folder`);
    return { path, content, mode: name === "csharpier" ? 0o755 : undefined };
  });
}

const BUILD = [
  "build",
  "--configuration=Release",
  "--output=out",
  "--disable-build-servers",
  // The remaining flags keep MSBuild from reading settings in the folders above the temporary one.
  "-noAutoResponse",
  "-p:ImportDirectoryBuildProps=false",
  "-p:ImportDirectoryBuildTargets=false",
  "-p:ImportDirectoryPackagesProps=false",
];

/**
 * Builds the launcher with the .NET SDK, and returns the name and content of each output file. It
 * is compiled on the user's machine because editors start it without a shell, so on Windows it has
 * to be a native program.
 */
function compileLauncher(): Promise<[name: string, content: Buffer][]> {
  return withTemporaryFiles(async (make) => {
    const work = make("launcher");
    cpSync(findShippedFile("dotnet/launcher"), work, { recursive: true });
    await runDotnet(BUILD, work).catch((error) => {
      throw new MonoignoreError(`cannot build the launcher: ${causeOf(error)}`);
    });
    return readdirSync(`${work}/out`).map((name) => [name, readFileSync(`${work}/out/${name}`)]);
  });
}

/**
 * Returns the instructions that tell VS Code, Rider and Visual Studio to use the launcher in this
 * folder.
 */
function describeEditorSettings(folder: string): string {
  const path = escapeControls(normalize(folder));
  const form = `  Override CSharpier Executable: on
  Directory of custom CSharpier executable: ${path}`;
  return `Wrote a csharpier launcher to ${path}. Set your editor as follows, then restart it.

VS Code, in settings.json:
  "csharpier.dev.useCustomPath": true,
  "csharpier.dev.customPath": ${escapeControls(JSON.stringify(normalize(folder)))}

Rider, in Settings > Tools > CSharpier:
${form}

Visual Studio, in Tools > Options > CSharpier:
${form}
`;
}
