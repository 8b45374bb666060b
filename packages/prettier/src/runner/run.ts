import {
  createAsker,
  runInThisProcess,
  type Access,
  type NodePackage,
  type RunnerHost,
} from "@monoignore/adapter";
import type { Profile, Rule } from "@monoignore/core";
import { profile } from "../prettier-profile";
import { isOn, valueOf, type Arguments } from "./arguments";
import type { CommandLine } from "./command-line";

const NODE_MODULES = "node_modules/";

/** One call of `monoignore prettier`. */
export interface Run {
  readonly host: RunnerHost;
  readonly prettier: NodePackage;
  readonly line: CommandLine;
  readonly given: Arguments;
  readonly access: Access;
  readonly ask: ReturnType<typeof createAsker>;
  /** One line on standard error, unless Prettier is told to be silent. */
  tell(message: string): void;
  /**
   * The user's flags come last, so that one which lacks its value cannot take a word of ours for
   * it.
   */
  argumentsFor(
    targets: readonly string[],
    moreFlags: readonly string[],
    dropsIgnorePath?: boolean,
  ): string[];
  /** Starts Prettier in this process. */
  start(targets: readonly string[], moreFlags: readonly string[]): Promise<undefined>;
}

export function createRun(
  host: RunnerHost,
  prettier: NodePackage,
  line: CommandLine,
  given: Arguments,
): Run {
  // We carry `--no-ignore` out ourselves, since it would also switch off our `--ignore-path`.
  const liftsRules = line.isNewCli && valueOf(given, "ignore") === "false";
  const lifted = liftsRules ? ["ignore", "ignore-path"] : [];

  const argumentsFor: Run["argumentsFor"] = (targets, moreFlags, dropsIgnorePath) => {
    const dropped = dropsIgnorePath ? [...lifted, "ignore-path"] : lifted;
    const words = given.flags.flatMap((flag) =>
      dropped.includes(flag.names[0]!) ? [] : flag.words,
    );
    return [...line.choice, ...targets, ...moreFlags, ...words];
  };

  const adjustProfile = (configured: Profile): Profile => ({
    ...configured,
    builtIn: (liftsRules ? profile : configured).builtIn?.filter(
      (rule) => rule !== NODE_MODULES || !isOn(given, "with-node-modules"),
    ),
  });

  return {
    host,
    prettier,
    line,
    given,
    access: { writes: isOn(given, "w", "write") },
    ask: createAsker(host, adjustProfile, liftsRules ? { tool: "git", gitignore: false } : {}),
    tell(message) {
      if ((valueOf(given, "log-level") ?? valueOf(given, "loglevel")) !== "silent")
        host.notify(message);
    },
    argumentsFor,
    start: (targets, moreFlags) => runInThisProcess(prettier, argumentsFor(targets, moreFlags)),
  };
}

export function flagThatLifts({ stack, pattern }: Rule): string | undefined {
  return stack === "built-in" && pattern === NODE_MODULES ? "--with-node-modules" : undefined;
}

export function checks({ given }: Run): boolean {
  return isOn(given, "c", "check", "l", "list-different");
}
