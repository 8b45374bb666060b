export * from "prettier";
