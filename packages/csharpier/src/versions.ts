import { isOlder } from "@monoignore/adapter";

/** Whether it came out after the last version whose options and ignore handling are known. */
export const isUnknown = (version: string) => !isOlder(version, "1.5");

/** `--ignore-path` and `--stdin-path` came with 1.1. */
export const takesIgnorePath = (version: string) => !isOlder(version, "1.1");
