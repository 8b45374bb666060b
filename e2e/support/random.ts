export * from "test-support/random";
