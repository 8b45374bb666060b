import { cacheBriefly, isOffLimits, type RunnerHost } from "@monoignore/adapter";
import { MonoignoreError, warnOnce } from "@monoignore/core";

/** Makes a function that tells whether an absolute path is protected, and throws if it cannot tell. */
export function createJudge(host: RunnerHost): (path: string) => boolean {
  // Some editors never read standard error, and a full pipe would halt us.
  const onWarning = warnOnce((message) => host.notify(`warning: ${message}`));
  const open = cacheBriefly(() => host.open(undefined, { isHosted: true, onWarning }));

  return (path) => {
    if (path.includes("\0")) throw new MonoignoreError("a file name cannot hold a NUL");
    return isOffLimits(open(host.cwd), path);
  };
}
