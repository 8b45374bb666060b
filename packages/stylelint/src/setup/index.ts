import type { InitReport, Setup } from "@monoignore/adapter";
import { platform, type Invocation } from "@monoignore/core";
import {
  createServedTest,
  describeSupport,
  findEditorPackage,
  findManifests,
  offerPrefix,
} from "@monoignore/setup";
import { versions } from "../versions";

// Stylelint's config has only `ignoreFiles`, a fixed list of globs, so there is no hook to add.
export const setup: Setup = {
  init: ({ invocation }) => Promise.resolve(offerRunner(invocation)),
  check: (invocation) =>
    Promise.resolve({ findings: [], support: describe(invocation, findManifests(invocation)) }),
};

const describe = (invocation: Invocation, manifests: readonly string[]) =>
  describeSupport(
    versions,
    invocation,
    manifests,
    () => "and no config hook. Put `monoignore` before its command",
  );

function offerRunner(invocation: Invocation): InitReport {
  const manifests = findManifests(invocation);
  const steps = describe(invocation, manifests);
  if (steps.length === 0) return { steps: ["is not installed. Install it, and run init again"] };

  const isServed = createServedTest(versions);
  const mayLoad = [invocation.top.path, ...manifests.map(platform.dirname)].some(isServed);
  const path = mayLoad && findEditorPackage("stylelint-api", invocation);
  const editor = {
    heading:
      "Optional: with this setting, VS Code's Stylelint extension leaves protected files alone",
    items: path ? [`in .vscode/settings.json:  "stylelint.stylelintPath": "${path}"`] : [],
  };
  return { steps, sections: [offerPrefix(invocation, manifests, isServed), editor] };
}
