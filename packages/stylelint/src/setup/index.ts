import { offerPrefix, type Setup } from "@monoignore/adapter";
import { USUAL_ARGUMENTS } from "../profile";

// Stylelint's config has only `ignoreFiles`, a fixed list of globs, so there is no hook to add.
export const setup: Setup = {
  init: ({ invocation }) =>
    Promise.resolve({
      steps: [`has no config hook. Run it as: monoignore stylelint ${USUAL_ARGUMENTS}`],
      lists: [offerPrefix(invocation)],
    }),
};
