import {
  cannotDrive,
  requireNodePackage,
  runInThisProcess,
  standHookDown,
  type Runner,
} from "@monoignore/adapter";
import { MonoignoreError } from "@monoignore/core";
import { NEWEST_TESTED } from "../config-entry";
import { hasFixFlag } from "../fix-flag";
import { profile } from "../profile";
import type { Engine, LintResult, Options } from "./engine";
import { prepareInterception } from "./intercept";
import { loadInternals } from "./internals";
import { importOptions, wrapOptionsModule } from "./workers";

// ESLint runs in this process, parses its own arguments and does its own walk, with the verdicts
// added to its options. A list of files would not do: ESLint lints a named file that its walk
// would have pruned, such as a fixture with a config of its own.

export const runner: Runner = (args, host) => {
  const eslint = requireNodePackage("eslint", 9, host.cwd, NEWEST_TESTED);
  if (process.env.ESLINT_USE_FLAT_CONFIG === "false" && parseInt(eslint.version) < 10) {
    throw new MonoignoreError(
      "ESLint's eslintrc mode is not supported; unset ESLINT_USE_FLAT_CONFIG",
    );
  }
  const internals = loadInternals(eslint, host.cwd);
  const { ESLint } = internals;
  let isSteered = false;
  const open = (options: Options) => {
    isSteered = true;
    return prepareInterception(host, internals, options, hasFixFlag(args));
  };

  internals.substitute(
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
  standHookDown(profile.name);
  silenceIgnoreFileWarning();
  return Promise.resolve(runInThisProcess(eslint, args));
};

/** ESLint warns that it does not read `.eslintignore`; here, the file does count. */
function silenceIgnoreFileWarning(): void {
  const emitWarning = process.emitWarning.bind(process) as (...args: unknown[]) => void;
  process.emitWarning = (...args: unknown[]) => {
    if (args[1] !== "ESLintIgnoreWarning") emitWarning(...args);
  };
}
