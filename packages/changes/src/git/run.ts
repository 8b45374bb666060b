import {
  causeOf,
  MonoignoreError,
  prepareGit,
  runGit,
  type GitCommand,
  type GitPermits,
  type GitPlace,
  type GitResult,
  type Invocation,
  type Repository,
} from "@monoignore/core";

/** A treeless or blobless clone has the base's files only on its remote. */
const MAY_FETCH = { fetch: true };

export function repositoryOf({ home, cwd }: Invocation): Repository {
  const { repository } = home.tree.top;
  if (repository.directories) return repository;
  throw new MonoignoreError(
    `${cwd} is in no git repository, so there is nothing to compare it with. Run this in a clone.`,
  );
}

export function runGitOrFail(
  place: GitPlace,
  command: GitCommand,
  input?: Buffer | string,
  permits: GitPermits = MAY_FETCH,
): GitResult {
  return runGit(place, command, input, permits) ?? failForLackOfGit();
}

/** The output, one character a byte. */
export async function readGitOutput(place: GitPlace, command: GitCommand): Promise<string> {
  return (await readGitBytes(place, command)).toString("latin1");
}

/**
 * Runs git without blocking, so that several can run at once, and the formatter can load meanwhile.
 */
export function readGitBytes(place: GitPlace, command: GitCommand): Promise<Buffer> {
  const { file, args, options } = prepareGit(place, command, MAY_FETCH) ?? failForLackOfGit();
  const { execFile } = process.getBuiltinModule("node:child_process");
  return new Promise((resolve, reject) =>
    execFile(
      file,
      args,
      { ...options, encoding: "buffer", maxBuffer: Infinity },
      (error, out, err) =>
        error
          ? reject(gitFailure(command[0], err.toString().trim() || causeOf(error)))
          : resolve(out),
    ),
  );
}

export function gitFailure(command: string, complaint: string): MonoignoreError {
  return new MonoignoreError(`git ${command} failed: ${complaint.replace(/\s*\n\s*/g, " ")}`);
}

function failForLackOfGit(): never {
  throw new MonoignoreError("git is needed to find changes, but is not on PATH. Install git.");
}
