import { isFile, platform, realPath } from "@monoignore/core";

/**
 * The name of the launcher's settings file. A folder that holds this file is recognised as a
 * launcher folder.
 */
export const SETTINGS_FILE = "monoignore-launcher.json";

export interface LauncherSettings {
  /** The path of monoignore's script, either absolute or relative to the launcher's folder. */
  readonly script: string;
  /**
   * The working directory to change to if an editor starts the launcher inside the launcher's own
   * folder. It is absolute, or relative to that folder.
   */
  readonly home: string;
  /**
   * Folders to add to PATH, because an editor that was started from the desktop may not have the
   * shell's PATH.
   */
  readonly path: readonly string[];
}

export function isLauncher(file: string): boolean {
  return isFile(file) && isFile(`${platform.dirname(realPath(file))}/${SETTINGS_FILE}`);
}
