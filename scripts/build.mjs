// Bundles the workspace packages into dist/, the only code that is published.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import ts from "typescript";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { version, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

const library = Object.fromEntries(
  ["index", "eslint", "prettier"].map((name) => [name, `packages/cli/src/entries/${name}.ts`]),
);
const shared = {
  bundle: true,
  platform: "node",
  target: "node20.19",
  outdir: "dist",
  external: Object.keys(dependencies),
  define: { MONOIGNORE_VERSION: JSON.stringify(version) },
  logLevel: "warning",
};

mkdirSync("dist", { recursive: true });
const commonJs = { ...shared, format: "cjs", outExtension: { ".js": ".cjs" } };
await build({ ...commonJs, entryPoints: library });

// Parsing is a good part of a single query's time. So the command is CommonJS, which Node starts
// faster than a module, and each subcommand is a small bundle of its own.
const subcommandsApart = {
  name: "subcommands-apart",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/commands\// }, ({ path }) => ({
      path: `${path}.cjs`,
      external: true,
    })),
};
await build({
  ...commonJs,
  entryPoints: [
    { in: "packages/cli/src/entries/cli.ts", out: "cli" },
    ...readdirSync("packages/cli/src/commands").map((file) => ({
      in: `packages/cli/src/commands/${file}`,
      out: `commands/${parse(file).name}`,
    })),
  ],
  plugins: [subcommandsApart],
  minify: true,
});

await build({
  ...shared,
  entryPoints: library,
  format: "esm",
  outExtension: { ".js": ".mjs" },
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module";\nconst require = makeRequire(import.meta.url);',
  },
});

// Public signatures name only the types of core/types.ts, so each file declares itself alone.
for (const [name, file] of Object.entries({ ...library, types: "packages/core/src/types.ts" })) {
  const { outputText } = ts.transpileDeclaration(readFileSync(file, "utf8"), { fileName: file });
  for (const flavour of ["c", "m"]) {
    const declarations = outputText.replaceAll("@monoignore/core/types", `./types.${flavour}js`);
    writeFileSync(`dist/${name}.d.${flavour}ts`, declarations);
  }
}
