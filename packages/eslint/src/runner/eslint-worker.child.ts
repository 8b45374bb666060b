import { Invocation, type InvocationOptions } from "@monoignore/core";
import { isBlockIgnored, isCodeBlock } from "../code-blocks";
import { withIgnores, type Options } from "./engine";

/** ESLint's options in a worker thread. The main thread chose the files; code blocks are left. */
export function forWorker(options: Options, judging: InvocationOptions): Options {
  let invocation: Invocation | undefined;
  return withIgnores(
    options,
    (path) => isCodeBlock(path) && isBlockIgnored((invocation ??= new Invocation(judging)), path),
  );
}
