/** What a change can put at stake for a formatter, besides the changed files. */
export interface Stakes {
  /** Whether a file of this name bears on how the files below its folder are formatted. */
  readonly isConfig: (name: string) => boolean;
}
