/** Each way that a supported Prettier can be run. `flags` and `env` choose the command line. */
export const COMMAND_LINES = [
  { name: "3.0", source: "prettier-3.0" },
  { name: "3.10", source: "prettier" },
  {
    name: "3.10 --experimental-cli",
    source: "prettier",
    flags: ["--experimental-cli"],
    isNew: true,
  },
  { name: "4 alpha", source: "prettier-4", isNew: true },
  { name: "4 alpha, PRETTIER_LEGACY_CLI", source: "prettier-4", env: { PRETTIER_LEGACY_CLI: "1" } },
].map((line) => ({
  flags: [],
  env: {},
  isNew: false,
  packages: { prettier: line.source },
  ...line,
}));

/** Formats `*.up` files by putting them in capitals, and adds two options. */
export const PLUGIN = `
export const languages = [{ name: "up", extensions: [".up"], parsers: ["up"] }];
export const parsers = {
  up: { parse: (text) => ({ text }), astFormat: "up", locStart: () => 0, locEnd: () => 0 },
};
export const printers = { up: { print: ({ node }) => node.text.toUpperCase() } };
export const options = {
  extraSwitch: { type: "boolean", category: "X" },
  extraValue: { type: "string", category: "X" },
};
`;
