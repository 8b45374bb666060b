import { existsSync } from "node:fs";
import { posix, sep, win32, type PlatformPath } from "node:path";

/**
 * Collects all behaviour that differs between operating systems. Inside monoignore, paths always
 * use `/`, which Node also accepts on Windows.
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

    /**
     * Returns the path of `child` relative to `parent`, or undefined if it lies outside `parent`.
     * For `parent` itself, the result is "".
     */
    within(parent: string, child: string): string | undefined {
      const prefix = withSlash(parent);
      if (child.startsWith(prefix)) return child.slice(prefix.length);
      const relative = toSlashes(path.relative(parent, child));
      const isOutside = relative === ".." || relative.startsWith("../");
      return isOutside || path.isAbsolute(relative) ? undefined : relative;
    },

    /** The character that separates the folders in a list such as PATH. */
    listSeparator: path.delimiter,

    /**
     * Whether this system's usual file system also opens a file under other forms of its name, such
     * as another letter case.
     */
    namesMayHaveAliases: isWindows || process.platform === "darwin",

    /**
     * Whether Node already returns a directory's entries sorted by their bytes. It does everywhere
     * but on Windows.
     */
    listsInOrder: !isWindows,

    /**
     * How many bytes of arguments one command can safely be given. Windows limits a whole command
     * line to 32,767.
     */
    argumentBudget: isWindows ? 30_000 : 120_000,

    /**
     * Whether a program can only be started through a shell, as `.cmd` and `.bat` files on Windows
     * must be.
     */
    needsShell: (file: string) => isWindows && /\.(cmd|bat)$/i.test(file),

    /**
     * Lists the files that a command name may refer to, using PATH and Windows' file endings, in
     * the order in which to try them.
     */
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

    /** Returns the home folder in which git looks for the user's settings. */
    home(): string | undefined {
      if (env.HOME !== undefined || !isWindows) return env.HOME;
      // This follows Git for Windows. The network home folder is preferred to USERPROFILE, unless
      // it is offline or is System32, which service accounts have as their home.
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

/**
 * Lists `directory` and each directory above it, nearest first. The list ends at `last`, or else at
 * the file system's root.
 */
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
export const baseName = (path: string) => path.slice(path.lastIndexOf("/") + 1);
