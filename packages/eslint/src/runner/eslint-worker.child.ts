import { Invocation, type InvocationOptions } from "@monoignore/core";
import { isBlockIgnored, isCodeBlock } from "../code-blocks";
import { withIgnores, type Options } from "./eslint-internals";

/**
 * Returns ESLint's options for a worker thread. A worker checks only a processor's code blocks
 * against the ignore rules, because the main thread has already chosen the files.
 */
export function forWorker(options: Options, blockOptions: InvocationOptions): Options {
  let invocation: Invocation | undefined;
  return withIgnores(
    options,
    (path) =>
      isCodeBlock(path) && isBlockIgnored((invocation ??= new Invocation(blockOptions)), path),
  );
}
