const { transformSync } = require("esbuild");

module.exports = {
  process: (source, sourcefile) =>
    transformSync(source, { sourcefile, loader: "ts", format: "cjs", sourcemap: "inline" }),
};
