export default {
  roots: ["packages", "e2e"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": "<rootDir>/scripts/jest-transform.cjs" },
  moduleNameMapper: { "^@monoignore/(\\w+)/(.*)$": "<rootDir>/packages/$1/src/$2" },
  testTimeout: 300_000,
};
