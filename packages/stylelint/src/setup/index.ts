import type { InitReport, Setup } from "@monoignore/adapter";
import { platform, type Invocation } from "@monoignore/core";
import {
  createServedTest,
  describeSupport,
  findEditorPackage,
  findManifests,
  offerPrefix,
} from "@monoignore/setup";
import { versions } from "../stylelint-package";

// For Stylelint, init only suggests the wrapper command and the editor setting. Its config takes
// just a fixed list of globs to ignore, so there is no hook to add.
export const setup: Setup = {
  init: ({ invocation }) => Promise.resolve(offerRunner(invocation)),
  check: (invocation) =>
    Promise.resolve({ findings: [], support: describe(invocation, findManifests(invocation)) }),
};

const describe = (invocation: Invocation, manifests: readonly string[]) =>
  describeSupport(versions, invocation, manifests, () => "and has no config hook");

function offerRunner(invocation: Invocation): InitReport {
  const manifests = findManifests(invocation);
  const steps = describe(invocation, manifests);
  if (steps.length === 0) return { steps: ["is not installed. Install it, and run init again"] };

  const isServed = createServedTest(versions);
  const mayLoad = [invocation.top.path, ...manifests.map(platform.dirname)].some(isServed);
  const path = mayLoad && findEditorPackage("stylelint-api", invocation);
  const editor = {
    heading: "To make VS Code's Stylelint extension skip ignored files",
    items: path ? [`in .vscode/settings.json:  "stylelint.stylelintPath": "${path}"`] : [],
  };
  const effects = [
    "Stylelint was not compared. Only `monoignore stylelint` reads every ignore file.",
  ];
  return { effects, steps, sections: [offerPrefix(invocation, manifests, isServed), editor] };
}
