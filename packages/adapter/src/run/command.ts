import {
  isFile,
  MonoignoreError,
  platform as thisPlatform,
  readText,
  tryStat,
  type Platform,
} from "@monoignore/core";

/** A program and the arguments that always come first. */
export type Command = readonly [file: string, ...args: string[]];

/** Looks a command up on PATH, in a form that starts with no shell. */
export function findCommand(
  name: string,
  cwd: string,
  platform: Platform = thisPlatform,
): Command | undefined {
  const files = platform.executableCandidates(name, cwd).filter(isFile);
  // As a shell does, go on past a file that may not be run.
  const file = files.find((each) => (tryStat(each)?.mode ?? 0) & 0o111) ?? files[0];
  if (!file || !platform.needsShell(file)) return file ? [file] : undefined;

  const command = readShim(readText(file)?.text ?? "", platform.dirname(file), platform);
  if (command) return command;
  throw new MonoignoreError(
    `${file} is a batch file, and cmd.exe would interpret the file names passed to it. Name the program that it starts.`,
  );
}

/** What a `.cmd` shim from npm, pnpm, Yarn or `dotnet tool` starts. */
export function readShim(text: string, directory: string, platform: Platform): Command | undefined {
  const target = /"%(?:~dp0|dp0%)\\?([^"]+)"\s+%\*/.exec(text)?.[1];
  if (!target) return undefined;
  const file = platform.resolve(directory, target);
  if (/\.exe$/i.test(file)) return [file];
  return /\bnode(\.exe)?\b/.test(text) ? [process.execPath, file] : undefined;
}

/** Splits arguments into runs that each fit on one command line after `command`. */
export function splitIntoBatches(
  command: Command,
  args: readonly string[],
  platform: Platform = thisPlatform,
): string[][] {
  // Besides its text, an argument takes quotes and a space on Windows, or a pointer and a NUL.
  const sizeOf = (argument: string) => Buffer.byteLength(argument) + 9;
  const room = command.reduce((left, argument) => left - sizeOf(argument), platform.argumentBudget);
  const batches: string[][] = [];
  let left = 0;
  for (const argument of args) {
    if (sizeOf(argument) > left) {
      batches.push([]);
      left = room;
    }
    batches.at(-1)!.push(argument);
    left -= sizeOf(argument);
  }
  return batches;
}
