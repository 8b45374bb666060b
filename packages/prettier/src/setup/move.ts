import { readFileSync } from "node:fs";
import { basename, parse } from "node:path";
import type { Edit } from "@monoignore/adapter";
import { isFile, lstat, platform } from "@monoignore/core";
import type { Plan, PlanContext } from "@monoignore/setup";
import { CONFIG_FILE } from "../profile";
import { isManifest } from "./configs";
import { isJson, YAML_KEY, type DataConfig } from "./data-config";
import { removePrettierKey, setPrettierKey } from "./manifest-key";
import { findReferences, type Reference } from "./references";
import { writeModules } from "./module";

/** What becomes of the old config, given the new one's name. */
interface OldConfigHandling {
  readonly note: string;
  readonly edits: (name: string) => Edit[];
  /** Set if the old file stays the one that holds the options. */
  readonly jsonFile?: string;
}

const read = (path: string) => readFileSync(path, "utf8");

/** Data cannot call the hook, so the options move to a module beside it. */
export function planMoves(
  config: string,
  dataConfig: DataConfig,
  { invocation }: PlanContext,
): Plan[] {
  const fromTop = (path: string) => platform.relative(invocation.top.path, path);
  const holder = isManifest(config) ? `the "prettier" key of ${fromTop(config)}` : fromTop(config);
  const handlings = isManifest(config)
    ? leaveManifest(config)
    : leaveFile(config, findReferences(config, invocation), fromTop);

  return handlings.flatMap(({ note, edits, jsonFile }) =>
    writeModules(jsonFile && "code" in dataConfig ? { jsonFile } : dataConfig).flatMap(
      ({ extension, text }) => {
        const path = findFreePath(config, extension);
        if (!path) return [];
        const summary = `replace ${holder} with ${fromTop(path)}, which has the hook${note}`;
        return { summary, edits: [{ path, text }, ...edits(basename(path))] };
      },
    ),
  );
}

/** A config that only scripts name must not become one that Prettier finds by itself. */
function findFreePath(config: string, extension: string): string | undefined {
  const isFound = isManifest(config) || CONFIG_FILE.test(basename(config));
  const stems = isFound ? ["prettier.config", ".prettierrc"] : [parse(config).name];
  return stems
    .map((stem) => platform.resolve(config, "..", stem + extension))
    .find((path) => !lstat(path));
}

function leaveManifest(path: string): OldConfigHandling[] {
  const text = read(path);
  const isYaml = path.endsWith(".yaml");
  const removed = isYaml ? text.replace(YAML_KEY, "") : removePrettierKey(text);
  const pointed = (name: string) =>
    isYaml ? text.replace(YAML_KEY, `prettier: ./${name}\n`) : setPrettierKey(text, `./${name}`);
  return [
    { note: "", edits: () => [{ path, text: removed }] },
    { note: ". The key points there", edits: (name) => [{ path, text: pointed(name) }] },
  ];
}

function leaveFile(
  path: string,
  references: Reference[],
  fromTop: (path: string) => string,
): OldConfigHandling[] {
  const reader = references.find(({ isReader }) => isReader);
  const scripts = references.filter(
    ({ file, isReader }) => !isReader && file.endsWith("/package.json"),
  );
  const other = reader ?? references.find((reference) => !scripts.includes(reference));
  const retarget = (name: string) => retargetScripts(scripts, basename(path), name);
  const deleted: OldConfigHandling = {
    note: scripts.length > 0 ? ". Scripts get the new name" : "",
    edits: (name) => [{ path, text: undefined }, ...retarget(name)],
  };
  // TOML cannot hold a lone string. It ranks last, so the module wins over it.
  if (path.endsWith(".toml")) {
    const note = other && `. The old file stays, unhooked, for ${fromTop(other.file)}`;
    return [note ? { note, edits: retarget } : deleted];
  }
  if (reader) return outrank(path, `. The old file stays for ${fromTop(reader.file)}`, retarget);

  const [user] = references;
  const pointer: OldConfigHandling = {
    note: `. The old file points there${user ? `, since ${fromTop(user.file)} names it` : ""}`,
    edits: (name) => [{ path, text: `"./${name}"\n` }],
  };
  return user ? [pointer] : [deleted, pointer];
}

/** Only the key of a manifest ranks above a file that has to stay as it is. */
function outrank(
  path: string,
  note: string,
  retarget: (name: string) => Edit[],
): OldConfigHandling[] {
  const manifest = platform.resolve(path, "../package.json");
  const edits = (name: string) => {
    const scripts = retarget(name);
    if (!isFile(manifest) || !CONFIG_FILE.test(basename(path))) return scripts;
    const text = scripts.find((edit) => edit.path === manifest)?.text ?? read(manifest);
    const others = scripts.filter((edit) => edit.path !== manifest);
    return [...others, { path: manifest, text: setPrettierKey(text, `./${name}`) }];
  };
  return [{ note, edits, jsonFile: isJson(read(path)) ? `./${basename(path)}` : undefined }];
}

function retargetScripts(scripts: readonly Reference[], from: string, to: string): Edit[] {
  const texts = new Map<string, string>();
  for (const { file, line } of scripts) {
    const renamed = line.replace(/[\w.-]+/g, (word) => (word === from ? to : word));
    texts.set(
      file,
      (texts.get(file) ?? read(file)).replace(line, () => renamed),
    );
  }
  return [...texts].map(([path, text]) => ({ path, text }));
}
