/** Compares the major and minor numbers only. */
export function isOlder(version: string, than: string): boolean {
  const [major = 0, minor = 0] = version.split(".").map((part) => parseInt(part));
  const [otherMajor = 0, otherMinor = 0] = than.split(".").map(Number);
  return major < otherMajor || (major === otherMajor && minor < otherMinor);
}

/** Whether it came out after the last version whose options and ignore handling are known. */
export const isUnknown = (version: string) => !isOlder(version, "1.5");

/** `--ignore-path` and `--stdin-path` came with 1.1. */
export const takesIgnorePath = (version: string) => !isOlder(version, "1.1");
