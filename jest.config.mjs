export default {
  roots: ["packages", "e2e"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": "<rootDir>/scripts/jest-transform.cjs" },
  moduleNameMapper: {
    "^@monoignore/cli$": "<rootDir>/packages/cli/src/entries/index.ts",
    "^@monoignore/(\\w+)$": "<rootDir>/packages/$1/src/index.ts",
  },
  testTimeout: 300_000,
};
