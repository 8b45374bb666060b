// What the groups share: the scratch folder, the meter, and the commands that they time.
import fs from "node:fs";
import os from "node:os";
import { fileURLToPath } from "node:url";
import { createMeter } from "./measure.mjs";
import { makeMonorepo } from "./trees.mjs";

export const repository = fs.realpathSync(fileURLToPath(new URL("../..", import.meta.url)));
export const scratch = fs.realpathSync(fs.mkdtempSync(`${os.tmpdir()}/monoignore-bench-`));

// A bare environment: some variables, such as NODE_EXTRA_CA_CERTS, double Node's start-up and
// would flatter every ratio against it.
export const env = {
  PATH: process.env.PATH,
  HOME: scratch,
  GIT_CONFIG_NOSYSTEM: "1",
  DOTNET_ROOT: process.env.DOTNET_ROOT,
  DOTNET_CLI_HOME: os.homedir(),
  DOTNET_CLI_TELEMETRY_OPTOUT: "1",
};
export const { output, compare } = createMeter(env, scratch);

export const node = (cwd, ...args) => ({ cwd, command: [process.execPath, ...args] });
export const ours = (cwd, ...args) => node(cwd, `${repository}/dist/cli.cjs`, ...args);
export const git = (cwd, ...args) => ({ cwd, command: ["git", ...args] });
export const prettier = (cwd, ...args) =>
  node(cwd, `${repository}/node_modules/prettier/bin/prettier.cjs`, ...args);
export const lines = (job) => output(job).trimEnd().split("\n").sort();
export const listing = (top) => ours(top, "ls", "--tool", "prettier");

export function monorepo(options) {
  const top = `${scratch}/${Object.entries(options).flat().join("-")}`;
  if (!fs.existsSync(top)) makeMonorepo(top, options);
  return top;
}
