export default {
  roots: ["packages", "e2e", "tooling/test-support"],
  testMatch: ["**/*.test.ts"],
  transform: {
    "\\.ts$|/(shlex|unbash|@exodus/bytes)/.*\\.js$": "<rootDir>/tooling/scripts/jest-transform.cjs",
  },
  // The libraries above are ES modules, so they are converted although they are installed.
  transformIgnorePatterns: [],
  moduleNameMapper: {
    "^test-support/(.+)$": "<rootDir>/tooling/test-support/$1",
    "^@monoignore/cli$": "<rootDir>/packages/cli/src/entries/index.ts",
    "^@monoignore/(\\w+)$": "<rootDir>/packages/$1/src/index.ts",
  },
  testTimeout: 300_000,
};
