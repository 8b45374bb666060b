// Usage: node tooling/scripts/list-linter-rules.mjs [FOLDER]
//
// Writes the data files that tell --since which linter rules read only the file that they lint. It
// installs the latest linters and plugins in a temporary folder, unless FOLDER already holds them,
// so it needs a Node that all of them support.
//
// Each package is bundled into one module. A rule counts as reading other files if its code refers,
// directly or through other declarations, to something that can reach the disk.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parse } from "@babel/parser";
import { buildSync } from "esbuild";

/** The packages to search for each linter, by the usual prefix of their rules. */
const PACKAGES = {
  eslint: {
    "": ["eslint", "eslint-8@npm:eslint@8"],
    "@eslint-community/eslint-comments": ["@eslint-community/eslint-plugin-eslint-comments"],
    "@eslint/css": ["@eslint/css"],
    "@eslint/json": ["@eslint/json"],
    "@eslint/markdown": ["@eslint/markdown"],
    "@stylistic": ["@stylistic/eslint-plugin"],
    "@typescript-eslint": ["@typescript-eslint/eslint-plugin"],
    vitest: ["@vitest/eslint-plugin"],
    ...Object.fromEntries(
      `cypress import import-x jest jsdoc jsx-a11y mocha no-only-tests perfectionist playwright
      promise react react-hooks react-refresh regexp security simple-import-sort testing-library
      unicorn unused-imports vue`
        .split(/\s+/)
        .map((name) => [name, [`eslint-plugin-${name}`]]),
    ),
  },
  stylelint: {
    "": ["stylelint", "stylelint-14@npm:stylelint@14"],
    "@stylistic": ["@stylistic/stylelint-plugin"],
    order: ["stylelint-order"],
    scss: ["stylelint-scss"],
  },
};

/** The packages that the plugins need beside them. */
const PEERS = ["typescript@5", "@typescript-eslint/parser", "vue-eslint-parser"];

/**
 * The linters, their parsers and their logging, which are not searched. A rule gets types only from
 * the parser, and --since learns from the parser's options whether it has any. React's hooks plugin
 * uses Babel with its config files turned off.
 */
const NOT_SEARCHED = [
  "eslint",
  "stylelint",
  "typescript",
  "@typescript-eslint/*",
  "vue-eslint-parser",
  "postcss",
  "@babel/core",
  "debug",
];

const DISK_MODULE = /^(node:)?(fs|fs\/promises|child_process|worker_threads)$/;

/** A relative path that is left in the bundle names code that the bundler did not take in. */
const UNBUNDLED_CODE = /^\.(?!.*\.json$)/;

/** Files whose code does reach the disk, but only to load installed packages or their own data. */
const HARMLESS_FILES = [
  "@stylistic/stylelint-plugin/dist/syntaxes/styled/hostCodeSpans/",
  "@stylistic/stylelint-plugin/dist/preprocessor/scssTokenize/",
  "eslint-plugin-jest/lib/rules/utils/detectJestVersion.js",
  "eslint-plugin-unicorn/rules/id-match.js",
  "eslint-plugin-unicorn/rules/rule/to-eslint-rule.js",
  "eslint-plugin-vue/dist/utils/index.js",
  "hermes-parser/dist/",
  "lib/rules/function-no-unknown/",
];

/** What some rules are known to read, where a search of their code does not show it. */
const KNOWN_READERS = {
  "@typescript-eslint/consistent-type-exports": "anything",
  "jest/no-deprecated-functions": "manifests",
  "jsdoc/imports-as-dependencies": "manifests",
  "perfectionist/sort-imports": "anything",
  "perfectionist/sort-modules": "anything",
  "unicorn/expiring-todo-comments": "manifests",
  "unicorn/no-unnecessary-polyfills": "manifests",
};

/** These plugins reach the disk only to look up whether a library is installed, and in which version. */
const READS_VERSIONS = ["react", "react-hooks"];

/** Maps the name of each rule of an installed package to whether that rule can reach the disk. */
export async function findDiskAccess(name, folder) {
  const { entry, rules } = await loadRules(name, folder);
  // Some plugins list a folder of rules, or load a rule on first use. A bundler can follow neither.
  const inFolder = [dirname(entry), `${folder}/node_modules/${name}`].flatMap((base) =>
    rules.map((rule) => `${base}/rules/${rule}.js`),
  );
  const statements = bundleStatements([entry, ...inFolder.filter(fs.existsSync)]);
  const declarations = new Map(statements.flatMap((it) => it.declares.map((name) => [name, it])));
  const reachesDisk = (roots) => {
    const reached = new Set(roots);
    for (const { uses, isOnDisk } of reached) {
      if (isOnDisk) return true;
      for (const used of uses) if (declarations.has(used)) reached.add(declarations.get(used));
    }
    return false;
  };
  return new Map(rules.map((rule) => [rule, reachesDisk(findCodeOfRule(rule, statements))]));
}

async function loadRules(name, folder) {
  const directory = fs.realpathSync(`${folder}/node_modules/${name}`);
  const { name: realName } = JSON.parse(fs.readFileSync(`${directory}/package.json`, "utf8"));
  const isLinter = realName in PACKAGES;
  const resolveImport = `console.log(import.meta.resolve(${JSON.stringify(name)}))`;
  const entry = isLinter
    ? ["js", "mjs"].map((ending) => `${directory}/lib/rules/index.${ending}`).find(fs.existsSync)
    : fileURLToPath(
        execFileSync(process.execPath, ["--input-type=module", "-e", resolveImport], {
          cwd: folder,
        })
          .toString()
          .trim(),
      );
  const loaded = await import(pathToFileURL(entry));
  const exported = loaded.default?.default ?? loaded.default ?? loaded;
  if (Array.isArray(exported))
    return { entry, rules: exported.map(({ ruleName }) => ruleName.replace(/.*\//, "")) };
  const rules = isLinter ? exported : exported.rules;
  return { entry, rules: rules instanceof Map ? [...rules.keys()] : Object.keys(rules) };
}

/** Bundles some modules with all that they import, and describes each top-level statement of the bundle. */
function bundleStatements(files) {
  const contents = files
    .map((file, at) => `export * as $module${at} from ${JSON.stringify(file)};`)
    .join("\n");
  const options = {
    bundle: true,
    write: false,
    platform: "node",
    format: "esm",
    logLevel: "silent",
  };
  const [{ text }] = buildSync({
    ...options,
    stdin: { contents, resolveDir: dirname(files[0]) },
    external: NOT_SEARCHED,
    loader: { ".node": "empty" },
  }).outputFiles;
  const { program } = parse(text, { sourceType: "module" });
  const loaders = findLoaders(program);
  let file = "";
  return program.body.map((node) => {
    // esbuild puts the name of each source file in a comment above that file's code.
    file =
      node.leadingComments?.findLast(({ value }) => /^ (\S+\.\w+|<stdin>)$/.test(value))?.value ??
      file;
    const inside = [...descendants(node)];
    // esbuild's stand-in for `require` calls the real one, but loads nothing by itself.
    const isHarmless =
      HARMLESS_FILES.some((it) => file.includes(it)) ||
      text.startsWith("var __require ", node.start);
    return {
      file,
      declares: (node.declarations ?? node.specifiers ?? [node]).flatMap((it) =>
        namesIn(it.id ?? it.local),
      ),
      uses: new Set(namesIn(node)),
      properties: inside.filter(
        ({ key, value }) => key && /Identifier|Call|Member|Object/.test(value?.type),
      ),
      isOnDisk: !isHarmless && inside.some((it) => touchesDisk(it, loaders)),
    };
  });
}

/** The names under which code can load or resolve a module. */
function findLoaders(program) {
  const made = [...descendants(program)].filter(
    ({ id, init }) => id?.name && init?.callee && isLoaderFactory(init.callee),
  );
  return new Set(["require", "__require", ...made.map(({ id }) => id.name)]);
}

const isLoaderFactory = (callee) =>
  [...descendants(callee)].some((it) => /^createRequire/.test(it.name ?? it.property?.name));

/**
 * Whether a node loads one of Node's modules for files, looks up a module by a name that it works
 * out, or uses the file access of TypeScript or of Node's module loader.
 */
function touchesDisk({ type, source, callee, arguments: args, property }, loaders) {
  if (type === "ImportDeclaration") return DISK_MODULE.test(source.value);
  if (type !== "CallExpression")
    return /^(sys|getBuiltinModule|_findPath|_resolveFilename)$/.test(property?.name);
  const called = callee.property?.name === "resolve" ? callee.object : callee;
  const isLoader =
    /^(Import|MetaProperty)$/.test(called.type) ||
    loaders.has(called.name) ||
    (called.callee && isLoaderFactory(called.callee));
  return (
    Boolean(isLoader) &&
    (args[0]?.type !== "StringLiteral" ||
      DISK_MODULE.test(args[0].value) ||
      UNBUNDLED_CODE.test(args[0].value))
  );
}

function* descendants(node) {
  const pending = node ? [node] : [];
  for (const next of pending) {
    yield next;
    for (const [field, value] of Object.entries(next)) {
      if (/^(key|property)$/.test(field) && !next.computed) continue;
      for (const child of Array.isArray(value) ? value : [value])
        if (child?.type) pending.push(child);
    }
  }
}

const namesIn = (node) =>
  [...descendants(node)].flatMap((it) => (it.type === "Identifier" ? it.name : []));

/**
 * The code of a rule is the file that is named after it or, in a plugin that is published as a
 * bundle, the value that is stored under its name. If neither is found, the whole package counts.
 */
function findCodeOfRule(rule, statements) {
  const fileName = new RegExp(
    `/rules/(.*/)?${rule.replaceAll("-", "-?")}(/index)?\\.[cm]?js$`,
    "i",
  );
  const inFile = statements.filter(({ file }) => fileName.test(file));
  if (inFile.length > 0) return inFile;
  const stored = statements.flatMap(({ properties, isOnDisk }) =>
    properties
      .filter(({ key }) => (key.value ?? key.name) === rule)
      .map(({ value }) => ({ uses: namesIn(value), isOnDisk })),
  );
  return stored.length > 0 ? stored : statements;
}

/** A checksum of the lists, by which a test notices an entry that this script did not write. */
export const checksumOf = (rules) =>
  createHash("sha256").update(JSON.stringify(rules)).digest("hex");

async function writeList(linter, folder) {
  const versions = {};
  const rules = {};
  for (const [prefix, packages] of Object.entries(PACKAGES[linter])) {
    const onDisk = new Map();
    for (const name of packages.map((it) => it.replace(/@npm:.*/, ""))) {
      versions[name] = JSON.parse(
        fs.readFileSync(`${folder}/node_modules/${name}/package.json`, "utf8"),
      ).version;
      for (const [rule, reaches] of await findDiskAccess(name, folder))
        onDisk.set(rule, reaches || onDisk.get(rule));
    }
    for (const rule of [...onDisk.keys()].sort()) {
      const id = prefix ? `${prefix}/${rule}` : rule;
      const reads =
        KNOWN_READERS[id] ??
        (onDisk.get(rule) ? READS_VERSIONS.includes(prefix) && "manifests" : "nothing");
      if (reads && reads !== "anything") ((rules[prefix] ??= {})[reads] ??= []).push(rule);
    }
  }
  const data = {
    generatedBy: "tooling/scripts/list-linter-rules.mjs",
    versions,
    checksum: checksumOf(rules),
    rules,
  };
  const file = new URL(`../../packages/${linter}/src/known-${linter}-rules.json`, import.meta.url);
  fs.writeFileSync(file, `${JSON.stringify(data, null, 2)}\n`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const given = process.argv[2];
  const folder = given ?? fs.mkdtempSync(`${os.tmpdir()}/monoignore-rules-`);
  try {
    if (!given) {
      const names = Object.values(PACKAGES).flatMap(Object.values).flat();
      const latest = names.map((name) => (name.includes("@npm:") ? name : `${name}@latest`));
      const flags = ["--prefix", folder, "--ignore-scripts", "--legacy-peer-deps", "--no-audit"];
      execFileSync("npm", ["install", ...flags, ...latest, ...PEERS], { stdio: "inherit" });
    }
    for (const linter of Object.keys(PACKAGES)) await writeList(linter, folder);
  } finally {
    if (!given) fs.rmSync(folder, { recursive: true, force: true });
  }
}
