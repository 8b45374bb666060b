import { prepareFormatter, runInThisProcess, type Runner } from "@monoignore/adapter";
import { silenceIgnoreFileWarning } from "../eslint-api";
import { usesFlatConfig, versions } from "../eslint-versions";
import { hasFixFlag } from "../fix-flag";
import { patchEslint } from "./eslint-internal-route";
import { planPublicRoute } from "./eslint-public-route";

export const runner: Runner = async (args, host) => {
  const eslint = prepareFormatter(versions, host);
  silenceIgnoreFileWarning();
  const isFlat = usesFlatConfig(eslint, host.cwd);
  const isPatched = eslint.isTested && isFlat && patchEslint(eslint, host, hasFixFlag(args));
  return runInThisProcess(
    eslint,
    isPatched ? args : await planPublicRoute(eslint, isFlat, args, host),
  );
};
