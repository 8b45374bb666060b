import { versions } from "../versions";

/** Which of its two command lines Prettier's script will start. */
export interface CommandLine {
  readonly isNewCli: boolean;
  readonly isTested: boolean;
  /** The flag that chose it, if any, which the script takes out before either reads the rest. */
  readonly choice: string[];
  readonly args: string[];
}

export function chooseCommandLine(version: string, args: readonly string[]): CommandLine {
  const [major = 0, minor = 0] = version.split(".").map((part) => parseInt(part));
  const isClassicDefault = major <= 3;
  const [flag, variable] = isClassicDefault
    ? ["--experimental-cli", "PRETTIER_EXPERIMENTAL_CLI"]
    : ["--legacy-cli", "PRETTIER_LEGACY_CLI"];

  const hasBoth = major > 3 || (major === 3 && minor >= 6);
  const at = hasBoth ? args.indexOf(flag) : -1;
  const isSwitched = at >= 0 || (hasBoth && Boolean(process.env[variable]));
  return {
    isNewCli: isSwitched === isClassicDefault,
    isTested: versions.supportOf(version).route === "tested",
    choice: at < 0 ? [] : [flag],
    args: args.filter((_, index) => index !== at),
  };
}
