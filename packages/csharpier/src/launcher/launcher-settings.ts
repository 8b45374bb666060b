import { isFile, platform, realPath } from "@monoignore/core";

/** Lies beside the launcher, and marks its folder as ours. */
export const SETTINGS_FILE = "monoignore-launcher.json";

export interface LauncherSettings {
  /** monoignore's command, from the launcher's folder. */
  readonly script: string;
  /** Where to work when started in the launcher's folder, from that folder. */
  readonly home: string;
  /** Added to PATH, since an editor that was started from the desktop may lack the shell's. */
  readonly path: readonly string[];
}

export function isLauncher(file: string): boolean {
  return isFile(file) && isFile(`${platform.dirname(realPath(file))}/${SETTINGS_FILE}`);
}
