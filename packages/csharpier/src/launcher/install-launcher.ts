import { readFileSync } from "node:fs";
import { childScript, type Edit, type Runner } from "@monoignore/adapter";
import {
  findFileUp,
  isLink,
  listDirectory,
  MonoignoreError,
  platform,
  realPath,
} from "@monoignore/core";
import { withJournal } from "@monoignore/setup";
import { locateCsharpier } from "../locate";
import { ownFile } from "../own-files";
import { compileLauncher } from "./compile";
import { describeEditorSettings } from "./editors";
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

  const settings = chooseSettings(folder, host.cwd, host.open().top.path);
  const files = new Map<string, Buffer | string>([
    [SETTINGS_FILE, `${JSON.stringify(settings, null, 2)}\n`],
    [SCRIPT_FILE, readFileSync(childScript("csharpier-launcher"))],
    ...(await compileLauncher()),
  ]);
  files.set(RUNTIME_FILE, pointAtScript(String(files.get(RUNTIME_FILE))));
  // The files suit this machine only.
  if (present.length === 0) files.set(".gitignore", "*\n");
  await withJournal(
    (message) => host.notify(message),
    (journal) => journal.write(toEdits(folder, files)),
  );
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

/**
 * The path of this monoignore's command, through node_modules if possible. pnpm's real path holds
 * the version, and would break at the next update.
 */
function findLastingScript(cwd: string): string {
  const running = ownFile("dist/cli.cjs");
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

/** The user named this folder, so unlike init's files these may go where a rule protects. */
function toEdits(folder: string, files: Map<string, Buffer | string>): Edit[] {
  return [...files].map(([name, content]) => {
    const path = `${folder}/${name}`;
    if (isLink(path))
      throw new MonoignoreError(`${path} is a link, and not monoignore's. Name another folder`);
    return { path, content, mode: name === "csharpier" ? 0o755 : undefined };
  });
}
