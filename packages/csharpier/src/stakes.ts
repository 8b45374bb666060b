import type { Stakes } from "@monoignore/adapter";
import { CONFIG_FILE } from "./profile";

export const stakes: Stakes = { isConfig: (name) => CONFIG_FILE.test(name) };
