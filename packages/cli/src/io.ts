import { fstatSync, readSync, writeSync } from "node:fs";
import { inspect } from "node:util";
import {
  causeOf,
  codeOf,
  nameToBytes,
  escapeControls,
  isErrorOf,
  MonoignoreError,
} from "@monoignore/core";

// Input and output use synchronous system calls, because Node's streams take milliseconds to set up
// and can buffer without limit.

const CHUNK_BYTES = 64 * 1024;

let isOutputClosed = false;

/** Whether a write has found that nobody reads the output any more, as after `| head`. */
export const hasLostReader = () => isOutputClosed;

export function isTerminal(): boolean {
  return fstatSync(1).isCharacterDevice() && process.stdout.isTTY;
}

export function print(output: string | Buffer): void {
  if (isOutputClosed) return;
  // A terminal gets its output through `process.stdout`, because only that writes Unicode correctly
  // to a Windows console.
  if (isTerminal()) process.stdout.write(output);
  else writeAll(1, typeof output === "string" ? nameToBytes(output) : output);
}

export function printJson(value: unknown): void {
  const escape = (control: string) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;
  print(`${JSON.stringify(value, null, 2).replace(/[\x7f-\x9f]/g, escape)}\n`);
}

/**
 * Prints lines with their control characters escaped, since a file name or rule could otherwise
 * send commands to the terminal.
 */
export function printLines(lines: readonly string[]): void {
  print(lines.map((line) => `${escapeControls(line)}\n`).join(""));
}

export function printError(output: string | Buffer): void {
  writeAll(2, Buffer.from(output));
}

export function printToStderr(line: string): void {
  printError(`${escapeControls(line)}\n`);
}

export function notify(message: string): void {
  printToStderr(`monoignore: ${message}`);
}

export function warn(message: string): void {
  notify(`warning: ${message}`);
}

/** Prints an error as one line. Anything that the user could not have caused is called a bug. */
export function reportError(error: unknown): void {
  const isDebugging = /(^|[\s,])monoignore($|[\s,])/.test(process.env.DEBUG ?? "");
  if (isErrorOf(["MonoignoreError", "SystemError"], error)) notify(causeOf(error));
  else {
    const advice = isDebugging ? "" : " To see where, run the command again with DEBUG=monoignore";
    notify(`internal error: ${causeOf(error)}. This is a bug in monoignore.${advice}`);
  }
  if (isDebugging) printError(`${inspect(error)}\n`);
}

export function fail(error: unknown): never {
  reportError(error);
  process.exit(2);
}

/** Collects small pieces of output and prints them in large chunks, to save system calls. */
export class OutputBuffer {
  private text = "";

  add(piece: string): void {
    this.text += piece;
    if (this.text.length >= CHUNK_BYTES) this.flush();
  }

  flush(): void {
    if (this.text !== "") print(this.text);
    this.text = "";
  }
}

/**
 * Yields standard input in chunks as it arrives. The buffer is reused, so copy a chunk if you need
 * it later.
 */
export function* readInput(): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (;;) {
    try {
      const length = readSync(0, buffer);
      if (length === 0) return;
      yield buffer.subarray(0, length);
    } catch (error) {
      if (codeOf(error) === "EOF") return;
      waitIfBusy(error, "read standard input");
    }
  }
}

function writeAll(descriptor: number, bytes: Buffer): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const isClosed = codeOf(error) === "EPIPE" || codeOf(error) === "ECONNRESET";
      // The reader has closed the pipe, as `| head` does. Further output is dropped, but the
      // command runs on so that its exit code is right.
      if (isClosed && descriptor === 1) {
        isOutputClosed = true;
        return;
      }
      if (descriptor === 2 && codeOf(error) !== "EAGAIN") return;
      waitIfBusy(error, "write the output");
    }
  }
}

/**
 * Waits a millisecond if a read or write failed with EAGAIN, which happens when the parent process
 * passed a non-blocking pipe. Any other error is thrown.
 */
function waitIfBusy(error: unknown, action: string): void {
  if (codeOf(error) !== "EAGAIN") throw new MonoignoreError(`cannot ${action}: ${causeOf(error)}`);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}

/**
 * Shows the current activity on one terminal line, which the next call overwrites. An empty text
 * clears the line. Nothing is shown if standard error is not a terminal.
 */
export function showProgress(activity: string): void {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
  const line =
    activity && `monoignore: ${activity}...`.slice(0, (process.stderr.columns || 80) - 1);
  // The cursor is moved back to the start of the line, so that a warning printed next overwrites
  // the progress text.
  process.stderr.write(`\x1b[K${line}\r`);
}
