import { isOffLimits, type Access, type createAsker } from "@monoignore/adapter";
import { Invocation, platform, type InvocationOptions } from "@monoignore/core";
import { isBlockIgnored, isCodeBlock } from "../code-blocks";

export type Ask = ReturnType<typeof createAsker>;

/** Answers ESLint's questions about paths in the main thread. */
export class Guard {
  /**
   * The options for judging a processor's code blocks, as plain data that a worker thread can get.
   * They have no selection, since git lists no code blocks.
   */
  readonly blockOptions: InvocationOptions;
  private readonly ask: Ask;
  private readonly access: Access;
  private readonly kept = new Set<string>();
  private blocks: Invocation | undefined;
  private input: { readonly path: string | undefined } | undefined;

  constructor(ask: Ask, access: Access) {
    this.ask = ask;
    this.access = access;
    const { tool, profiles, cwd, root, gitignore } = ask(({ options }) => options);
    this.blockOptions = { tool, profiles, cwd, root, gitignore };
  }

  /**
   * Notes files that were found to be kept when the targets were expanded, so they are not judged
   * again.
   */
  keep(files: readonly string[]): void {
    for (const file of files) this.kept.add(file);
  }

  /** Standard input need not be on disk, and has no verdict at all if it has no name. */
  expectInput(name: string | undefined): void {
    this.input = { path: name && platform.resolve(name) };
  }

  readonly isIgnored = (path: string): boolean =>
    this.ask((invocation) => this.judge(invocation, platform.toSlashes(path)));

  private judge(invocation: Invocation, path: string): boolean {
    if (this.kept.has(path)) return false;
    const { input } = this;
    if (input ? input.path && path.startsWith(`${input.path}/`) : isCodeBlock(path))
      return isBlockIgnored((this.blocks ??= new Invocation(this.blockOptions)), path);
    return !input && isOffLimits(invocation, path, this.access);
  }
}
