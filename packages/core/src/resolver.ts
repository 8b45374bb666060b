import { MonoignoreError } from "./errors";
import { explain } from "./explain";
import { Invocation, type InvocationOptions } from "./invocation";
import { excludes } from "./pattern/rule";
import { platform } from "./platform";
import { isKeptFile, selectEntries } from "./targets";
import type { Resolver } from "./types";

export function openResolver(given: InvocationOptions): Resolver {
  const options = { ...given, cwd: platform.resolve(given.cwd ?? ".") };
  let invocation: Invocation | undefined = new Invocation(options);
  const current = () => (invocation ??= new Invocation(options));

  return {
    isIgnored: (path) => excludes(current().verdict(path)),
    explain: (path) => explain(current(), path),
    *files(paths = ["."]) {
      if (typeof paths === "string") throw new MonoignoreError("files() takes a list of paths");
      if (paths.length === 0) return;
      for (const entry of selectEntries(current(), paths)) if (isKeptFile(entry)) yield entry.path;
    },
    refresh() {
      invocation = undefined;
    },
  };
}
