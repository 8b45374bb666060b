import { resolverIn } from "test-support/invocation";
import { scratchRepository } from "test-support/repository";

test.each([
  [
    { ".prettierignore": "*.js\n!a.js\n" },
    "a.js",
    [".prettierignore:1 overridden a.js", ".prettierignore:2 decided a.js"],
  ],
  [
    { ".gitignore": "out/\n!out/a.js\n*.js\n" },
    "out/a.js",
    [
      ".gitignore:1 decided out/",
      ".gitignore:2 unreachable out/a.js",
      ".gitignore:3 redundant out/a.js",
    ],
  ],
  [
    { ".monoignore": "out/\n", "out/.prettierignore": "!*\n" },
    "out/a.js",
    [".monoignore:1 decided out/", "out/.prettierignore:1 unreachable out/a.js"],
  ],
  [
    { ".gitignore": "*.gen.js\n", ".prettierignore": "!*.js\n" },
    "a.gen.js",
    [".gitignore:1 decided a.gen.js", ".prettierignore:1 too-broad a.gen.js"],
  ],
  [
    { ".gitignore": "gen/\n", ".prettierignore": "!gen/\n" },
    "gen/a.js",
    [".gitignore:1 overridden gen/", ".prettierignore:1 re-included gen/"],
  ],
  [{}, "node_modules/a.js", ["<built-in>:1 decided node_modules/"]],
])("traces %j on %s", (files, path, steps) => {
  expect(
    resolverIn(scratchRepository(files), { tool: "prettier" })
      .explain(path)
      .trace.map(({ source, line, effect, matched }) => `${source}:${line} ${effect} ${matched}`),
  ).toEqual(steps);
});
