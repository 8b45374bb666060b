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

const ERROR_KINDS = {
  /** The operating system refused a call, as when a file is missing or may not be read. */
  SystemError: (error: Error) => "syscall" in error || codeOf(error) === "ERR_INVALID_ARG_VALUE",
  /** A parser rejected its text. */
  SyntaxError: (error: Error) =>
    /^(SyntaxError|YAMLException)$/.test(error.name) || error.constructor.name === "TomlError",
  /** Node found no such module, or the package does not export it. */
  ResolutionError: (error: Error) => /MODULE|PACKAGE/.test(codeOf(error) ?? ""),
  MonoignoreError: (error: Error) => error.name === "MonoignoreError",
  RangeError: (error: Error) => error.name === "RangeError",
  TypeError: (error: Error) => error.name === "TypeError",
};

type ErrorKind = keyof typeof ERROR_KINDS;

/** Tests an error by its name and fields, because each bundle has its own copy of a class. */
export function isErrorOf(kinds: ErrorKind | readonly ErrorKind[], error: unknown): boolean {
  return [kinds].flat().some((kind) => ERROR_KINDS[kind](Object(error) as Error));
}

/** Returns the result of `action`, or undefined if it throws an error of an expected kind. */
export function attempt<T>(
  expected: ErrorKind | readonly ErrorKind[],
  action: () => T,
): T | undefined {
  try {
    return action();
  } catch (error) {
    if (isErrorOf(expected, error)) return undefined;
    throw error;
  }
}
