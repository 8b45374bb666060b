import { isDeepStrictEqual } from "node:util";
import { isMonoignoreConfigName, nameOf } from "@monoignore/core";
import { folderOfConfig } from "../paths";
import { changedFilesNamed } from "../rule-edits/earlier-rules";
import { isInside, MANIFEST, spell, type WideningContext, type Widening } from "./context";
import { parseRecord, readBothSides, recordOf } from "./both-sides";

/** `.gitattributes` decides the line ends that a checkout gives to unchanged files. */
const SHARED_CONFIGS = [".editorconfig", ".gitattributes"];

const OWN_KEY = '"monoignore"';

/** The config files, and the settings in manifests, that were added, edited or deleted. */
export function* findEditedConfigs(
  context: WideningContext,
  isConfig: (name: string) => boolean,
): Generator<Widening> {
  const { changes, invocation, tool } = context;
  const widen = (file: string, part: string | undefined): Widening => {
    const folder = folderOfConfig(file);
    // Our own configuration is found from the working directory, and holds for every target.
    const isOwn = part === OWN_KEY || isMonoignoreConfigName(nameOf(file));
    return {
      folder: isOwn && isInside(invocation.cwd, folder) ? changes.top : folder,
      cause: `${part ? `${part} in ` : ""}${spell(context, file)} changed`,
    };
  };
  const isWanted = (name: string) =>
    isConfig(name) || (tool !== undefined && SHARED_CONFIGS.includes(name));
  for (const file of changedFilesNamed(changes, isWanted)) yield widen(file, undefined);

  const manifests = changes.named((name) => MANIFEST.test(name));
  const read = (text: string, file: string) => pickSettings(context, parseRecord(text, file));
  for (const { file, sides } of readBothSides(context, manifests, read)) {
    if (!sides) {
      yield widen(file, undefined);
      continue;
    }
    const [before, after] = sides;
    const part = Object.keys(after).find((key) => !isDeepStrictEqual(before[key], after[key]));
    if (part) yield widen(file, part);
  }
}

/** The parts of a manifest that configure the tool. Each key is the part's name in a message. */
function pickSettings({ triggers, tool }: WideningContext, manifest: Record<string, unknown>) {
  const settings: Record<string, unknown> = { [OWN_KEY]: manifest.monoignore };
  for (const key of triggers.manifestKeys ?? []) settings[`"${key}"`] = manifest[key];
  // A flag in a script is configuration too.
  const scripts = Object.values(recordOf(manifest.scripts));
  if (tool)
    settings[`a script that runs ${tool}`] = scripts.filter((script) =>
      String(script).includes(tool),
    );
  return settings;
}
