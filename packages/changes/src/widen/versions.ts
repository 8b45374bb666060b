import { isDeepStrictEqual } from "node:util";
import { nameOf } from "@monoignore/core";
import { folderOfConfig } from "../paths";
import type { Config } from "./configs";
import { bearsOnRun, isInside, spell, type WideningContext, type Widening } from "./context";
import { READERS, type PackageFact } from "./lockfiles";
import { readBothSides } from "./both-sides";

/**
 * A new version of monoignore may keep other files. A new version of one of its dependencies does
 * not.
 */
const SELF = "monoignore";

/**
 * The folders to widen to for a new version of the formatter, or of a package that a config loads.
 */
export function* findVersionChanges(
  context: WideningContext,
  configs: readonly Config[],
): Generator<Widening> {
  const { changes, triggers } = context;
  const { pins, packages } = triggers;
  const changed = (isWanted: (name: string) => boolean) =>
    changes.named(isWanted).filter((file) => !changes.isLocal(file));

  if (pins) {
    for (const { file, sides } of readBothSides(
      context,
      changed((name) => pins.file.test(name)),
      pins.read,
    ))
      if (!sides || !isDeepStrictEqual(...sides))
        yield { folder: reachOf(context, file), cause: `${spell(context, file)} changed` };
  }
  if (context.tool === undefined) return;

  const read = (text: string, file: string) => (text ? READERS.get(nameOf(file))!(text, file) : []);
  const revised = [
    ...readBothSides(
      context,
      changed((name) => READERS.has(name)),
      read,
    ),
    ...changed((name) => /\+\d.*\.patch$/.test(name)).map(asPatch),
  ];
  for (const { file, sides } of revised) {
    const [folder, place] = [reachOf(context, file), spell(context, file)];
    if (!sides) {
      if (packages) yield { folder, cause: `${place} changed, perhaps in a version that matters` };
      continue;
    }
    for (const [name, culprit] of findAffected(...sides)) {
      const what = culprit === name ? name : `${culprit}, which ${name} needs,`;
      const cause = `${what} changed in ${place}`;
      if (name === SELF || packages?.test(name)) yield { folder, cause };
      for (const config of configs)
        if (config.inputs.packages.has(name) && bearsOnRun(context, folder))
          yield { folder: config.folder, cause };
    }
  }
}

/**
 * The folder that a changed version applies to. One that is pinned at or above the working
 * directory is the version that runs, so it applies to every target.
 */
function reachOf({ invocation, changes }: WideningContext, file: string): string {
  const folder = folderOfConfig(file);
  return isInside(invocation.cwd, folder) ? changes.top : folder;
}

/** patch-package names its files as in `@scope+name+1.2.3.patch`. */
function asPatch(file: string) {
  const name = nameOf(file)
    .replace(/\+\d.*/, "")
    .split("++")
    .at(-1)!
    .replace("+", "/");
  return {
    file,
    sides: [[], [{ name, value: "patched", needs: [] }]] as [PackageFact[], PackageFact[]],
  };
}

/**
 * Maps each package that changed, or that depends on one that did, to the package that changed.
 * Those that changed themselves come first.
 */
export function findAffected(
  before: readonly PackageFact[],
  after: readonly PackageFact[],
): Map<string, string> {
  const affected = new Map<string, string>();
  const keyOf = ({ name, value }: PackageFact) => `${name} ${value}`;
  for (const [facts, others] of [
    [before, after],
    [after, before],
  ] as const) {
    const known = new Set(others.map(keyOf));
    for (const fact of facts)
      if (fact.value && !known.has(keyOf(fact))) affected.set(fact.name, fact.name);
  }

  const users = new Map<string, Set<string>>();
  for (const { name, needs } of after)
    for (const need of needs) users.set(need, (users.get(need) ?? new Set<string>()).add(name));
  for (const [name, culprit] of affected)
    for (const user of users.get(name) ?? [])
      if (user !== SELF && !affected.has(user)) affected.set(user, culprit);
  return affected;
}
