/** A fault that the user can mend. Its message is the whole report. */
export class MonoignoreError extends Error {
  override name = "MonoignoreError";

  constructor(message: string) {
    super(message);
    // Hosts such as ESLint print the stack of whatever a config throws.
    this.stack = `monoignore: ${message}`;
  }
}

export type Warn = (message: string) => void;

export function warnOnce(warn: Warn | undefined): Warn {
  const seen = new Set<string>();
  return (message) => {
    if (!seen.has(message)) warn?.(message);
    seen.add(message);
  };
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function isMissing(error: unknown): boolean {
  return codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";
}

/** The cause in words, without the code, call and path that Node puts around a system error. */
export function causeOf(error: unknown): string {
  const message = (error as Partial<Error> | undefined)?.message ?? String(error);
  return /^E[A-Z0-9]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
