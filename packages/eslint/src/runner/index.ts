import {
  standHookDown,
  cannotDrive,
  enableCompileCache,
  requireFormatter,
  runInThisProcess,
  type NodePackage,
  type Runner,
  type RunnerHost,
} from "@monoignore/adapter";
import { hasFixFlag } from "../fix-flag";
import { profile } from "../eslint-profile";
import { versions } from "../versions";
import { usesFlatConfig } from "../eslint-versions";
import type { Engine, LintResult, Options } from "./engine";
import { prepareInterception } from "./intercept";
import { loadInternals } from "./internals";
import { planPublicRoute } from "./public-route";
import { importOptions, wrapOptionsModule } from "./workers";

// ESLint runs in this process, parses its own arguments and does its own walk, with the verdicts
// added to its options. A list of files would not do: ESLint lints a named file that its walk
// would have pruned, such as a fixture with a config of its own.

export const runner: Runner = async (args, host) => {
  const eslint = requireFormatter(versions, host.cwd);
  standHookDown(profile.name, host.flags);
  enableCompileCache();
  silenceIgnoreFileWarning();
  const isFlat = usesFlatConfig(eslint, host.cwd);
  const isSteered = eslint.isTested && isFlat && steer(eslint, args, host);
  return runInThisProcess(
    eslint,
    isSteered ? args : await planPublicRoute(eslint, isFlat, args, host),
  );
};

/** False if ESLint's private parts are not as expected. It is then left as it was. */
function steer(eslint: NodePackage, args: readonly string[], host: RunnerHost): boolean {
  const internals = loadInternals(eslint, host.cwd);
  if (!internals) return false;
  const { ESLint } = internals;
  let isSteered = false;
  const open = (options: Options) => {
    isSteered = true;
    return prepareInterception(host, internals, options, hasFixFlag(args));
  };

  return internals.substitute(
    class extends ESLint {
      constructor(options: Options) {
        const interception = open(options);
        super(interception.options);
        interception.attach(this);
      }

      static override async fromOptionsModule(url: URL, ...rest: unknown[]): Promise<Engine> {
        const interception = open(await importOptions(url));
        const wrapped = await wrapOptionsModule(
          url,
          interception.options,
          interception.blockOptions,
        );
        return interception.attach(await ESLint.fromOptionsModule(wrapped, ...rest));
      }

      static override outputFixes(results: LintResult[]): Promise<void> {
        if (!isSteered) host.fail(cannotDrive(eslint, "it chose its files without monoignore"));
        return ESLint.outputFixes(results);
      }
    },
  );
}

/** ESLint warns that it does not read `.eslintignore`; here, the file does count. */
function silenceIgnoreFileWarning(): void {
  const emitWarning = process.emitWarning.bind(process) as (...args: unknown[]) => void;
  process.emitWarning = (...args: unknown[]) => {
    if (args[1] !== "ESLintIgnoreWarning") emitWarning(...args);
  };
}
