import { pathToFileURL } from "node:url";
import { childScript } from "@monoignore/adapter";
import type { InvocationOptions } from "@monoignore/core";
import type { Options } from "./engine";

export async function importOptions(url: URL): Promise<Options> {
  return ((await import(url.href)) as { default: Options }).default;
}

/**
 * Under `--concurrency`, every thread imports its options from a module. This one gives `own` to
 * the main thread, and the original with the rules for code blocks to the workers.
 */
export async function wrapOptionsModule(
  original: URL,
  own: Options,
  judging: InvocationOptions,
): Promise<URL> {
  const source = `
    import { isMainThread } from "node:worker_threads";
    import options from ${JSON.stringify(original.href)};
    export default isMainThread
      ? {}
      : (await import(${JSON.stringify(pathToFileURL(childScript("eslint-worker")).href)}))
          .default.forWorker(options, ${JSON.stringify(judging)});`;
  const url = new URL(`data:text/javascript;base64,${Buffer.from(source).toString("base64")}`);
  // A thread evaluates a module once, so ESLint will import this very object.
  Object.assign(await importOptions(url), own);
  return url;
}
