import type { Profile } from "@monoignore/core";
import type { Exporter } from "./export";
import type { Runner } from "./run/runner";
import type { Setup } from "./setup";
import type { WideningTriggers } from "./triggers";

/**
 * All that monoignore knows about one formatter. Every command's bundle includes every adapter, so
 * the large parts are loaded with `import()`, and the build leaves them out of the commands that do
 * not use them.
 */
export interface Adapter {
  readonly profile: Profile;
  /** The formatter's name as its makers write it. */
  readonly title: string;
  /** The arguments of a run that formats the working directory. */
  readonly usualArguments: string;
  /** Matches the names of the formatter's config files. */
  readonly configFile: RegExp;
  /** The manifests in which the tool's name, as a key, shows that it is in use. */
  readonly manifests: readonly string[];
  /** Whether some other file shows that the tool is in use. */
  readonly isEvidence?: (name: string, read: () => string) => boolean;
  /** Why the formatter itself leaves a kept file of this name alone, if it does. */
  readonly skipsByItself?: (name: string) => string | undefined;
  readonly loadRunner: () => Promise<{ runner: Runner }>;
  readonly loadSetup?: () => Promise<{ setup: Setup }>;
  readonly loadTriggers?: () => Promise<{ triggers: WideningTriggers }>;
  readonly loadExporter?: () => Promise<{ exporter: Exporter }>;
  /** Further commands, by name. */
  readonly commands?: Readonly<Record<string, AdapterCommand>>;
}

export interface AdapterCommand {
  /** Its line in the overview. */
  readonly summary: string;
  /** What follows "Usage: monoignore ". */
  readonly help: string;
  readonly load: () => Promise<{ runner: Runner }>;
}
