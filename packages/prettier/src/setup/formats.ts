// Loaded on use: doctor shares this bundle and converts nothing.

export const loadYaml = () => require("yaml") as typeof import("yaml");
export const loadToml = () => require("smol-toml") as typeof import("smol-toml");
