import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { basename, extname, parse } from "node:path";
import type { Edit } from "@monoignore/adapter";
import { isFile, lstat, platform } from "@monoignore/core";
import type { Plan, PlanContext } from "@monoignore/setup";
import { canHoldLoneName, outranksModule } from "../data-config";
import { CONFIG_FILE } from "../prettier-profile";
import { isManifest } from "./configs";
import { openPrettierKey } from "./manifest-key";
import { composeModules, type OptionsSource } from "./module";
import { findReferences, type Reference } from "./references";

// Data cannot call the hook, so a module beside it does, and loads the options from the data. They
// are never converted. What is left to arrange is that Prettier finds the module, although a
// `prettier` key and every data file but TOML rank above it.

/** One way to make Prettier find the new module. */
interface Arrangement {
  readonly source: OptionsSource;
  /** A data file to create, for options that have to leave their old place. */
  readonly moved?: Edit;
  /** The other edits, given the module's name. */
  readonly edits: (module: string) => Edit[];
}

/** `name` is set if the config holds only the name of a shareable one. */
export function planDataConfig(
  config: string,
  name: string | undefined,
  { invocation }: PlanContext,
): Plan[] {
  const fromTop = (path: string) => platform.relative(invocation.top.path, path);
  const arrangements = isManifest(config)
    ? arrangeKey(config, name)
    : arrangeFile(config, name, findReferences(config, invocation));

  return arrangements.flatMap(({ source, moved, edits }) =>
    composeModules(source).flatMap(({ extension, text }) => {
      const path = findModulePath(config, extension);
      if (!path) return [];
      const loads = source && ("name" in source ? source.name : source.file);
      return {
        summary: `create ${fromTop(path)} with the hook, which loads ${loads}`,
        edits: [moved ?? [], { path, content: text }, edits(basename(path))].flat(),
      };
    }),
  );
}

const findFreePath = (beside: string, names: readonly string[]) =>
  names.map((name) => platform.resolve(beside, "..", name)).find((path) => !lstat(path));

const isFoundByPrettier = (config: string) =>
  isManifest(config) || CONFIG_FILE.test(basename(config));

/** A config that only scripts name must not become one that Prettier finds by itself. */
function findModulePath(config: string, extension: string): string | undefined {
  const stems = isFoundByPrettier(config)
    ? ["prettier.config", ".prettierrc"]
    : [parse(config).name];
  return findFreePath(
    config,
    stems.map((stem) => stem + extension),
  );
}

function arrangeKey(path: string, name: string | undefined): Arrangement[] {
  const key = openPrettierKey(path);
  if (!key) return [];
  const point = (module: string) => [{ path, content: key.set(`./${module}`) }];
  if (name) {
    const remove = () => [{ path, content: key.remove() }];
    return [remove, point].map((edits) => ({ source: { name }, edits }));
  }
  const file = findFreePath(
    path,
    [".prettierrc", "prettier.options"].map((stem) => stem + extname(path)),
  );
  if (!file) return [];
  return [
    {
      source: { file: basename(file) },
      moved: { path: file, content: key.valueText },
      edits: point,
    },
  ];
}

function arrangeFile(
  path: string,
  name: string | undefined,
  references: readonly Reference[],
): Arrangement[] {
  const scripts = references.filter(
    ({ file, isReader }) => !isReader && file.endsWith("/package.json"),
  );
  const staying = leaveInPlace(path, scripts);
  // A file that cannot hold a lone name could not point at the module.
  if (
    !canHoldLoneName(path) ||
    references.some(({ isReader }) => isReader) ||
    lstat(path)!.nlink > 1
  )
    return staying;

  const moving = moveAway(path, name, references.length > 0);
  // A workflow or setting that names the file reaches the hook only if that file points at it.
  const mustPoint = references.length > scripts.length;
  return mustPoint || name ? [...moving, ...staying] : [...staying, ...moving];
}

/** The `prettier` key of the manifest beside it outranks the file. Scripts get the module's name. */
function leaveInPlace(path: string, scripts: readonly Reference[]): Arrangement[] {
  const manifest = platform.resolve(path, "../package.json");
  const needsKey = isFoundByPrettier(path) && outranksModule(path);
  if (needsKey && !(isFile(manifest) && openPrettierKey(manifest))) return [];

  const edits = (module: string) => {
    const texts = retargetScripts(scripts, basename(path), module);
    if (needsKey)
      texts.set(manifest, openPrettierKey(manifest, texts.get(manifest))!.set(`./${module}`));
    return [...texts].map(([file, content]) => ({ path: file, content }));
  };
  return [{ source: { file: basename(path) }, edits }];
}

/** The options keep their bytes under a name that Prettier does not look for. */
function moveAway(path: string, name: string | undefined, isNamed: boolean): Arrangement[] {
  const content = readFileSync(path);
  const extension = extname(path) || (isJson(content.toString()) ? ".json" : ".yaml");
  const file = findFreePath(path, [`prettier.options${extension}`]);
  if (!file) return [];
  const options = name
    ? { source: { name } }
    : { source: { file: basename(file) }, moved: { path: file, content } };
  const point = (module: string) => [{ path, content: `"./${module}"\n` }];
  const remove = () => [{ path, content: undefined }];
  return (isNamed ? [point] : [remove, point]).map((edits) => ({ ...options, edits }));
}

/** The new text of each manifest. One that is not UTF-8 keeps its scripts, and its bytes. */
function retargetScripts(scripts: readonly Reference[], from: string, to: string) {
  const texts = new Map<string, string>();
  for (const { file, line } of scripts) {
    const bytes = readFileSync(file);
    const renamed = line.replace(/[\w.-]+/g, (word) => (word === from ? to : word));
    if (isUtf8(bytes))
      texts.set(
        file,
        (texts.get(file) ?? bytes.toString()).replace(line, () => renamed),
      );
  }
  return texts;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
