import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, parse, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const { version, dependencies } = JSON.parse(readFileSync(`${ROOT}package.json`, "utf8"));
const list = (folder, options) => readdirSync(ROOT + folder, options);

/** Entries that only the package's own files load, so they need no ES module and no types. */
const FOR_EDITORS = {
  "prettier-api": "packages/cli/src/entries/prettier-api.ts",
  "stylelint-api": "packages/cli/src/entries/stylelint-api.ts",
};
const INTERNAL = { cli: "packages/cli/src/entries/cli.ts", ...FOR_EDITORS };

/** The published modules, by name. */
export const LIBRARY = Object.fromEntries(
  list("packages/cli/src/entries")
    .filter((file) => !(parse(file).name in INTERNAL) && !file.endsWith(".test.ts"))
    .map((file) => [parse(file).name, `packages/cli/src/entries/${file}`]),
);

/**
 * An adapter's index.ts loads its large parts with `import()`. This maps the first name in such a
 * path to the commands that use that part.
 */
const USERS_OF_PART = {
  runner: ["run"],
  launcher: ["run"],
  msbuild: ["run"],
  setup: ["init", "doctor"],
  export: ["export"],
  triggers: ["select-changes"],
};

/** An esbuild plugin that leaves out the parts of adapters which `command` never loads. */
export const onlyPartsOf = (command) => ({
  name: "adapter-parts",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\.\// }, ({ kind, importer, path }) => {
      if (kind !== "dynamic-import" || !/packages.\w+.src.index\.ts$/.test(importer)) return;
      const users = USERS_OF_PART[path.split("/")[1].replace(/^\w+-(?=triggers$)/, "")];
      if (!users)
        throw new Error(`Add the part ${path} to USERS_OF_PART in tooling/scripts/bundle.mjs`);
      return users.includes(command) ? undefined : { path: "part", namespace: "unused" };
    });
    onLoad({ filter: /^/, namespace: "unused" }, () => ({ contents: "export {}" }));
  },
});

const commandsApart = {
  name: "commands-apart",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/(commands|on-demand)\// }, ({ path }) => ({
      // The importer is dist/cli.cjs or, for on-demand/, a command in dist/commands.
      path: `${path.replace("./on-demand", "../on-demand")}.cjs`,
      external: true,
    })),
};

function childScripts() {
  return list("packages")
    .flatMap((name) =>
      list(`packages/${name}/src`, { recursive: true }).map(
        (file) => `packages/${name}/src/${file}`,
      ),
    )
    .filter((file) => file.endsWith(".child.ts"))
    .map((file) => ({ in: file, out: `children/${basename(file, ".child.ts")}` }));
}

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The licence of every npm package that has a file in the bundle. */
function noticesFor(inputs) {
  const folders = inputs.map((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0]);
  const notices = [...new Set(folders.filter(Boolean))].map((relative) => {
    const folder = resolve(ROOT, relative);
    const { name, version } = manifestOf(folder);
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} is bundled, but has no licence file`);
    return `# ${name} ${version}\n\n${readFileSync(join(folder, licence), "utf8").trim()}\n`;
  });
  return notices.sort().join("\n");
}

/**
 * Libraries that are only published as ES modules are `devDependencies`, and are always bundled,
 * because Jest and some supported versions of Node cannot `require` them. `standalone` takes the
 * `dependencies` in too, for a place that has no node_modules.
 */
export async function bundle({ outdir, standalone = false }) {
  const shared = {
    absWorkingDir: ROOT,
    bundle: true,
    platform: "node",
    target: "node20.19",
    format: "cjs",
    outExtension: { ".js": ".cjs" },
    outdir,
    // cosmiconfig asks for the user's TypeScript.
    external: standalone ? ["typescript"] : Object.keys(dependencies),
    define: { MONOIGNORE_VERSION: JSON.stringify(version) },
    plugins: [onlyPartsOf(undefined), commandsApart],
    metafile: true,
    logLevel: "warning",
  };
  const asModules = {
    format: "esm",
    outExtension: { ".js": ".mjs" },
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module";\nconst require = makeRequire(import.meta.url);',
    },
  };

  // Parsing is a good part of a single query's time. So the command is CommonJS, which Node starts
  // faster than a module, and each subcommand is a small bundle of its own.
  const commands = ["commands", "on-demand"].flatMap((folder) =>
    list(`packages/cli/src/${folder}`)
      .filter((file) => !file.endsWith(".test.ts"))
      .map((file) => ({
        entryPoints: { [`${folder}/${parse(file).name}`]: `packages/cli/src/${folder}/${file}` },
        plugins: [onlyPartsOf(parse(file).name), commandsApart],
        minify: true,
      })),
  );
  const results = await Promise.all(
    [
      { entryPoints: { ...LIBRARY, ...FOR_EDITORS } },
      { entryPoints: LIBRARY, ...asModules },
      {
        entryPoints: [{ in: INTERNAL.cli, out: "cli" }, ...childScripts()],
        minify: true,
      },
      ...commands,
    ].map((options) => build({ ...shared, ...options })),
  );
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeFileSync(resolve(ROOT, outdir, "THIRD-PARTY-NOTICES.txt"), noticesFor(inputs));
}
