import type { Invocation, Profile, Section } from "@monoignore/core";
import type { Runner } from "./run/runner";
import type { Setup } from "./setup";
import type { WideningTriggers } from "./widening-triggers";

/**
 * An adapter holds all that monoignore knows about one formatter. Every command's bundle includes
 * every adapter, so the large parts are loaded with `import()`, and the build leaves them out of
 * the commands that do not use them.
 */
export interface Adapter {
  readonly profile: Profile;
  /** The title is the formatter's name as its makers write it, such as "ESLint", for messages. */
  readonly title: string;
  /**
   * These arguments make the formatter format the working directory. Advice to the user quotes
   * them.
   */
  readonly usualArguments: string;
  /** This expression matches the names of the formatter's config files. */
  readonly configFile: RegExp;
  /**
   * A project uses the formatter if one of these files, such as package.json, has its name as a
   * key.
   */
  readonly manifests: readonly string[];
  /**
   * Tells whether a file that is neither a config nor a manifest shows that the formatter is in
   * use.
   */
  readonly isEvidence?: (name: string, read: () => string) => boolean;
  /** Gives the reason if the formatter skips a file of this name even though no rule ignores it. */
  readonly skipsByItself?: (name: string) => string | undefined;
  /**
   * The plain formatter drops `node_modules`, and whatever these files of its working directory
   * list, before it reads a config. So its config hook cannot re-include such a path.
   */
  readonly ignoreFilesBeforeHook?: readonly string[];
  readonly loadRunner: () => Promise<{ runner: Runner }>;
  readonly loadSetup?: () => Promise<{ setup: Setup }>;
  readonly loadTriggers?: () => Promise<{ triggers: WideningTriggers }>;
  readonly loadExporter?: () => Promise<{ exporter: Exporter }>;
  /** The adapter adds these commands to monoignore. Each key is a command's name. */
  readonly commands?: Readonly<Record<string, AdapterCommand>>;
}

export interface AdapterCommand {
  /** This is the line in `monoignore --help`. An internal command has none, and is not listed. */
  readonly summary?: string;
  /** The command's own `--help` prints this text after "Usage: monoignore ". */
  readonly help: string;
  readonly load: () => Promise<{ runner: Runner }>;
}

/**
 * An exporter serves `monoignore export` for a formatter that does not read an ignore file as git
 * does. It returns the sections of the exported file, and a note for each rule that the formatter's
 * syntax cannot express exactly.
 */
export type Exporter = (invocation: Invocation) => {
  sections: readonly Section[];
  notes: readonly string[];
};
