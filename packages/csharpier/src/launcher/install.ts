import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { childScript, type Runner } from "@monoignore/adapter";
import {
  ancestors,
  causeOf,
  isFile,
  listDirectory,
  lstat,
  MonoignoreError,
  platform,
  realPath,
  withSlash,
} from "@monoignore/core";
import { locateCsharpier } from "../locate";
import { ownFile } from "../own-files";
import { compileLauncher } from "./compile";
import { describeEditorSettings } from "./editors";
import { SETTINGS_FILE, type LauncherSettings } from "./settings";

const SCRIPT_FILE = "monoignore-launcher.cjs";
const RUNTIME_FILE = "csharpier.runtimeconfig.json";

export const run: Runner = (args, host) => {
  const folder = realPath(platform.resolve(host.cwd, readFolderArgument(args)));
  const settings = chooseSettings(folder, host.cwd, host.open().top.path);
  const compiled = compileLauncher(host.cwd);
  const files = new Map([
    [SETTINGS_FILE, `${JSON.stringify(settings, null, 2)}\n`],
    [SCRIPT_FILE, readFileSync(childScript("csharpier-launcher"))],
    ...compiled,
    [RUNTIME_FILE, pointAtScript(String(compiled.get(RUNTIME_FILE)))],
  ] as [string, Buffer | string][]);
  writeLauncher(folder, files);
  host.print(describeEditorSettings(folder));
  return Promise.resolve(0);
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
  // Outside the repository there would be no tool manifest to find.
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

/** This monoignore, by way of node_modules if it can be: pnpm's real path names a version. */
function findLastingScript(cwd: string): string {
  const running = ownFile("dist/cli.cjs");
  const linked = ancestors(cwd).map(
    (each) => `${withSlash(each)}node_modules/monoignore/dist/cli.cjs`,
  );
  return linked.find((script) => realPath(script) === running) ?? running;
}

function pointAtScript(runtimeConfig: string): string {
  const config = JSON.parse(runtimeConfig) as { runtimeOptions: { configProperties: object } };
  Object.assign(config.runtimeOptions.configProperties, {
    "Monoignore.Script": SCRIPT_FILE,
    "Monoignore.Node": process.execPath,
  });
  return JSON.stringify(config, null, 2);
}

function writeLauncher(folder: string, files: Map<string, Buffer | string>): void {
  const paths = [...files.keys()].map((name) => `${folder}/${name}`);
  const foreign = !isFile(`${folder}/${SETTINGS_FILE}`) && paths.find((path) => lstat(path));
  if (foreign) throw new MonoignoreError(`${foreign} is not monoignore's. Name another folder`);

  // The files suit this machine only.
  if (listDirectory(folder).length === 0) files.set(".gitignore", "*\n");
  try {
    mkdirSync(folder, { recursive: true });
    for (const [name, content] of files) {
      rmSync(`${folder}/${name}`, { force: true });
      writeFileSync(`${folder}/${name}`, content, { mode: name === "csharpier" ? 0o777 : 0o666 });
    }
  } catch (error) {
    throw new MonoignoreError(`cannot write the launcher to ${folder}: ${causeOf(error)}`);
  }
}
