import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, extname } from "node:path";
import { readManifest, type Edit, type HookContext, type HookEdits } from "@monoignore/adapter";
import {
  attempt,
  isFile,
  isRecord,
  lstat,
  platform,
  realPath,
  readText,
  type Invocation,
} from "@monoignore/core";
import { findOwner, isScript, openScript } from "@monoignore/setup";
import { readDataConfig } from "../data-config";
import { findReader, isManifestCopied } from "./config-readers";
import { isManifest, openPrettierKey } from "./manifest-key";

/** A script config calls the hook itself. Any other config needs a new module that does. */
export function planPrettierHook(config: string | undefined, context: HookContext): HookEdits {
  if (config && isScript(config)) return planScript(realPath(config), context);

  const name = config && readSharedName(config);
  if (name) {
    const target = resolveByRequire(name, config);
    if (!target) return `it names ${name}, which \`require\` cannot find`;
    // One edit of a shared config serves every package that names it.
    const shared = isOursToEdit(name, target, context) && planScript(target, context);
    if (typeof shared === "object") return shared;
  }
  return planModule(config, context);
}

/** The name of a shareable config, if that is all that a data config holds. */
function readSharedName(config: string): string | undefined {
  // A file that cannot be parsed here is no error yet. Prettier has read it with a parser of its
  // own, and its check of the edit will show any problem.
  const data = isManifest(config)
    ? readManifest(config).data.prettier
    : attempt(["MonoignoreError", "SyntaxError"], () => readDataConfig(config));
  return typeof data === "string" ? data : undefined;
}

function planScript(path: string, { findObstacle }: HookContext): HookEdits {
  const obstacle = findObstacle(path);
  if (obstacle) return obstacle;
  const script = openScript(path, { name: "withMonoignore", from: "monoignore/prettier" });
  if (!script) return "it needs an edit by hand. Wrap its export in `withMonoignore`";

  const { isModule, value, wrap } = script;
  const place = isModule ? "import.meta.url" : "__filename";
  // An exported string names a shareable config, which the hook loads with `require`. If that
  // package cannot be required, the edit imports it instead.
  const needsImport =
    isModule && value?.type === "StringLiteral" && !resolveByRequire(value.value, path);
  const content = wrap(
    (name) => `withMonoignore(${needsImport ? `(await import(${name})).default` : name}, ${place})`,
  );
  return [{ path, content }];
}

function resolveByRequire(name: string, from: string): string | undefined {
  return attempt("ResolutionError", () =>
    realPath(platform.resolve(createRequire(from).resolve(name))),
  );
}

/**
 * Tells whether init may add the hook to a shared config. It must lie in this repository, and not
 * in a published package whose users would lack monoignore.
 */
function isOursToEdit(name: string, target: string, { invocation }: HookContext): boolean {
  const top = invocation.top.path;
  if (!isScript(target) || platform.within(top, target) === undefined) return false;
  const { private: isPrivate, dependencies } = findOwner(target, top)?.data ?? {};
  const bringsHook = isRecord(dependencies) && "monoignore" in dependencies;
  return name.startsWith(".") || isPrivate === true || bringsHook;
}

// A config in JSON, YAML or TOML cannot call the hook, so init creates a module beside it that
// does. The code below makes sure that Prettier finds that module, although it prefers a `prettier`
// key and every data file except TOML.

/** The module is CommonJS, since Prettier 2, which other programs bring along, loads no other. */
const MODULE = "prettier.config.cjs";

/** Plans a module that gives the hook to a data config, or to a repository with no config. */
function planModule(config: string | undefined, context: HookContext): HookEdits {
  const edits = chooseEdits(config, context);
  if (typeof edits === "string") return edits;
  // A new file's name counts as free if it holds what an init that was killed has already written.
  const essenceOf = (text: unknown) =>
    String(text).replace(/^\/\* eslint-disable .*|[\s"';,]/g, "");
  const taken = edits.find(({ path, content }) => {
    const isNew = content !== undefined && !isManifest(path);
    return isNew && lstat(path) && essenceOf(readText(path)?.text) !== essenceOf(content);
  });
  return taken ? `the name ${basename(taken.path)} is taken` : edits;
}

function chooseEdits(config: string | undefined, { invocation, rivals }: HookContext): HookEdits {
  const top = invocation.top.path;
  const directory = config ? platform.dirname(config) : top;
  const path = platform.resolve(directory, MODULE);
  const createModule = (options: string): Edit => ({ path, content: writeModule(options) });
  if (!config) return [createModule("{}")];

  const load = (file: string) => createModule(JSON.stringify(`./${basename(file)}`));
  const hasRivals = rivals.some((rival) => rival !== path);
  const keyEdit = !isManifest(config) && directory === top && planKey(invocation);
  if (config.endsWith(".toml") && !hasRivals) return [load(config)];
  if (keyEdit) return [load(config), keyEdit];

  // The remaining ways remove or rename the old config. If the folder holds a second config,
  // Prettier would then start using that one.
  if (hasRivals) return "its folder holds several Prettier configs";
  const reader = findReader(config, invocation);
  if (reader) return `${reader} refers to it`;

  if (isManifest(config)) {
    const key = openPrettierKey(config);
    if (!key?.valueText) return "its `prettier` key needs an edit by hand";
    return [createModule(key.valueText), { path: config, content: key.remove() }];
  }
  const bytes = readFileSync(config);
  const extension = extname(config) || (isJson(bytes.toString()) ? ".json" : ".yaml");
  const renamed = platform.resolve(directory, `prettier.options${extension}`);
  // The project's format check and lint may cover the renamed config under its new name. init
  // formats and lints only content that is a string, so the bytes are decoded where possible.
  const content = isUtf8(bytes) ? bytes.toString() : bytes;
  return [
    load(renamed),
    { path: renamed, content, mode: lstat(config)!.mode },
    { path: config, content: undefined, basedOn: bytes },
  ];
}

const writeModule = (options: string) =>
  `const { withMonoignore } = require("monoignore/prettier");

module.exports = withMonoignore(${options}, __filename);
`;

/**
 * Plans to point the `prettier` key of the root's package.json at the new module, so that the data
 * config can stay as it is. That is not done if the manifest may be published or copied, because
 * the key would then name a missing file and Prettier would fail. Deployment tools routinely copy
 * the manifests of other packages, so only the root's is used.
 */
function planKey(invocation: Invocation): Edit | undefined {
  const path = platform.resolve(invocation.top.path, "package.json");
  if (!isFile(path)) return undefined;
  const { data } = readManifest(path);
  const mayBePublished = data.private !== true && "name" in data;
  if (mayBePublished || isManifestCopied(invocation)) return undefined;
  const key = openPrettierKey(path);
  return key && { path, content: key.set(`./${MODULE}`) };
}

const isJson = (text: string) =>
  attempt<unknown>("SyntaxError", () => JSON.parse(text)) !== undefined;
