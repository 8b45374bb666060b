import type { Setup } from "@monoignore/adapter";

export const setup: Setup = {
  init: () =>
    Promise.resolve({ steps: ["has no config hook. Run it as: monoignore csharpier format ."] }),
};
