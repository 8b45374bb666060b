import { existsSync } from "node:fs";
import { posix, sep, win32, type PlatformPath } from "node:path";

/**
 * Every decision that differs between operating systems.
 * Inside monoignore a path always uses `/`, which Node accepts on Windows too.
 */
export function createPlatform(path: PlatformPath, env: NodeJS.ProcessEnv) {
  const isWindows = path.sep === "\\";
  const toSlashes = (text: string) => (isWindows ? text.replaceAll("\\", "/") : text);

  return {
    toSlashes,
    isAbsolute: (text: string) => path.isAbsolute(text),
    resolve: (...parts: string[]) => toSlashes(path.resolve(...parts)),
    relative: (from: string, to: string) => toSlashes(path.relative(from, to)),
    dirname: (text: string) => toSlashes(path.dirname(text)),

    /** `child` relative to `parent` ("" for `parent` itself), or undefined if it lies outside. */
    within(parent: string, child: string): string | undefined {
      const prefix = withSlash(parent);
      if (child.startsWith(prefix)) return child.slice(prefix.length);
      const relative = toSlashes(path.relative(parent, child));
      const isOutside = relative === ".." || relative.startsWith("../");
      return isOutside || path.isAbsolute(relative) ? undefined : relative;
    },

    /** Between the folders of a list such as PATH. */
    listSeparator: path.delimiter,

    /** Whether the usual disk finds a file under other spellings of its name. */
    namesMayHaveAliases: isWindows || process.platform === "darwin",

    /** libuv sorts a directory's entries by their bytes everywhere but on Windows. */
    listsInOrder: !isWindows,

    /** Bytes of arguments that one process can safely be given. Windows allows 32,767 in all. */
    argumentBudget: isWindows ? 30_000 : 120_000,

    /** Windows runs a `.cmd` or `.bat` file only through its shell. */
    needsShell: (file: string) => isWindows && /\.(cmd|bat)$/i.test(file),

    /** The files that a command's name may stand for, in the order to try them. */
    executableCandidates(command: string, cwd: string): string[] {
      const directories = toSlashes(command).includes("/")
        ? [cwd]
        : (env.PATH ?? "").split(path.delimiter).filter(Boolean);
      const isComplete = !isWindows || /\.(exe|com|cmd|bat)$/i.test(command);
      const endings = isComplete ? [""] : [".com", ".exe", ".bat", ".cmd"];
      return directories.flatMap((directory) =>
        endings.map((ending) => toSlashes(path.resolve(cwd, directory, command + ending))),
      );
    },

    /** Where git looks for the user's settings. */
    home(): string | undefined {
      if (env.HOME !== undefined || !isWindows) return env.HOME;
      // As Git for Windows does: a network home folder wins over the user's profile, unless it is
      // offline or is System32, which service accounts have as their home.
      const shared = env.HOMEDRIVE && env.HOMEPATH && env.HOMEDRIVE + env.HOMEPATH;
      return shared && !/\\system32\\?$/i.test(shared) && existsSync(shared)
        ? shared
        : env.USERPROFILE;
    },

    systemGitConfig: () =>
      isWindows
        ? toSlashes(path.join(env.ProgramFiles ?? "C:/Program Files", "Git/etc/gitconfig"))
        : "/etc/gitconfig",
  };
}

export type Platform = ReturnType<typeof createPlatform>;

export const platform = createPlatform(sep === "/" ? posix : win32, process.env);

export function withSlash(directory: string): string {
  return directory.endsWith("/") ? directory : `${directory}/`;
}

/** `directory` and each directory above it, nearest first, up to `last` or the file system's root. */
export function ancestors(directory: string, last?: string): string[] {
  const found = [directory];
  for (let current = directory; current !== last; found.push(current)) {
    const parent = platform.dirname(current);
    if (parent === current) break;
    current = parent;
  }
  return found;
}

/** The last part of a path: "c.js" for "a/b/c.js". */
export const nameOf = (path: string) => path.slice(path.lastIndexOf("/") + 1);
