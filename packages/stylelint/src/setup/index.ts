import { findNodePackage, type InitReport, type Setup } from "@monoignore/adapter";
import { MonoignoreError, type Invocation } from "@monoignore/core";
import { offerPrefix } from "@monoignore/setup";
import { USUAL_ARGUMENTS } from "../profile";
import { requireStylelint } from "../versions";

// Stylelint's config has only `ignoreFiles`, a fixed list of globs, so there is no hook to add.
export const setup: Setup = { init: ({ invocation }) => Promise.resolve(offerRunner(invocation)) };

function offerRunner(invocation: Invocation): InitReport {
  try {
    // A package may have a Stylelint of its own, so none here is no fault.
    if (findNodePackage("stylelint", invocation.cwd)) requireStylelint(invocation.cwd);
  } catch (error) {
    if (!(error instanceof MonoignoreError)) throw error;
    return { steps: [`has no config hook, and the runner cannot start: ${error.message}`] };
  }
  return {
    steps: [`has no config hook. Run it as: monoignore stylelint ${USUAL_ARGUMENTS}`],
    sections: [offerPrefix(invocation)],
  };
}
