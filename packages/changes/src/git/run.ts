import {
  causeOf,
  MonoignoreError,
  prepareGit,
  runGit,
  type GitCommand,
  type GitPlace,
  type GitResult,
  type Invocation,
  type Repository,
} from "@monoignore/core";

export function repositoryOf({ home, cwd }: Invocation): Repository {
  const { repository } = home.tree.top;
  if (repository.directories) return repository;
  throw new MonoignoreError(
    `${cwd} is in no git repository, so there is nothing to compare it with. Run this in a clone.`,
  );
}

export function runGitOrFail(place: GitPlace, command: GitCommand, input?: string): GitResult {
  return runGit(place, command, input) ?? failForLackOfGit();
}

/** The output, one character a byte. It does not block, so that several gits can run at once. */
export function readGitOutput(place: GitPlace, command: GitCommand): Promise<string> {
  const { file, args, options } = prepareGit(place, command) ?? failForLackOfGit();
  const { execFile } = process.getBuiltinModule("node:child_process");
  return new Promise((resolve, reject) =>
    execFile(
      file,
      args,
      { ...options, encoding: "buffer", maxBuffer: Infinity },
      (error, out, err) =>
        error
          ? reject(gitFailure(command[0], err.toString().trim() || causeOf(error)))
          : resolve(out.toString("latin1")),
    ),
  );
}

export function gitFailure(command: string, complaint: string): MonoignoreError {
  return new MonoignoreError(`git ${command} failed: ${complaint.replace(/\s*\n\s*/g, " ")}`);
}

function failForLackOfGit(): never {
  throw new MonoignoreError("git is needed to find changes, but is not on PATH. Install git.");
}
