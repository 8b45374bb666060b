/** An error that the user can fix. Only its message is printed, without a stack trace. */
export class MonoignoreError extends Error {
  override name = "MonoignoreError";

  constructor(message: string) {
    super(message);
    // Programs such as ESLint print the stack of any error that a config throws, so the stack is
    // replaced with the message.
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

/**
 * Returns an error's message. For a system error, it leaves out the code, call and path that Node
 * adds, as in "permission denied".
 */
export function causeOf(error: unknown): string {
  const message = (error as Partial<Error> | undefined)?.message ?? String(error);
  return /^E[A-Z0-9]+: ([^,]+)/.exec(message)?.[1] ?? message;
}

/** Returns the result of `action`, or undefined if it throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
