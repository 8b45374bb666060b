import type { NodePackage } from "@monoignore/adapter";

/** The versions whose private parts the tests have shown to work. */
const TESTED = /^(3\.(\d|10)\.\d+|4\.0\.0-alpha\.13)$/;

/** Which of its two command lines Prettier's script will start. */
export interface CommandLine {
  readonly isNewCli: boolean;
  readonly isTested: boolean;
  /** The flag that chose it, if any, which the script takes out before either reads the rest. */
  readonly choice: string[];
  readonly args: string[];
  /** How to get the classic one, in words. */
  readonly wayToClassic: string;
}

export function chooseCommandLine({ version }: NodePackage, args: readonly string[]): CommandLine {
  const [major = 0, minor = 0] = version.split(".").map((part) => parseInt(part));
  const isClassicDefault = major === 3;
  const [flag, variable] = isClassicDefault
    ? ["--experimental-cli", "PRETTIER_EXPERIMENTAL_CLI"]
    : ["--legacy-cli", "PRETTIER_LEGACY_CLI"];

  const hasBoth = major > 3 || minor >= 6;
  const at = hasBoth ? args.indexOf(flag) : -1;
  const isSwitched = at >= 0 || (hasBoth && Boolean(process.env[variable]));
  return {
    isNewCli: isSwitched === isClassicDefault,
    isTested: TESTED.test(version),
    choice: at < 0 ? [] : [flag],
    args: args.filter((_, index) => index !== at),
    wayToClassic: isClassicDefault ? `leave out ${flag} and ${variable}` : `pass ${flag}`,
  };
}
