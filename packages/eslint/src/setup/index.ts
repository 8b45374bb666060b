import type { Setup } from "@monoignore/adapter";

export const setup: Setup = { hasHook: true };
