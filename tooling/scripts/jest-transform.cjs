const { createHash } = require("node:crypto");
const { transformSync } = require("esbuild");

// Jest can run `import()` only under a flag, so it becomes a `require`.
const OPTIONS = {
  loader: "ts",
  format: "cjs",
  supported: { "dynamic-import": false },
  sourcemap: "inline",
};

module.exports = {
  process: (source, sourcefile) => transformSync(source, { ...OPTIONS, sourcefile }),
  getCacheKey: (source, sourcefile) =>
    createHash("sha1")
      .update(JSON.stringify([OPTIONS, sourcefile, source]))
      .digest("hex"),
};
