import { valuesOfFlags, type WideningTriggers } from "@monoignore/adapter";
import {
  ancestors,
  isMonoignoreConfigName,
  isDirectory,
  nameOf,
  platform,
  readText,
  realPath,
  withSlash,
} from "@monoignore/core";
import { folderOfConfig } from "../paths";
import { bearsOnRun, isInside, MANIFEST, spell, type WideningContext } from "./context";
import { createInputFinder, type Inputs } from "./inputs";
import { SCRIPT } from "./mentions";
import { attempt, parseRecord } from "./both-sides";

/** A config as it is today, changed or not. */
export interface Config {
  /** How a message names it. */
  readonly title: string;
  /** The folder that it applies to. */
  readonly folder: string;
  readonly inputs: Inputs;
}

/** Accepts every name that `findConfigs` may ask about. */
export function createConfigTest({ isConfig, readByPlugins = {} }: WideningTriggers) {
  const sources = [MANIFEST, ...Object.values(readByPlugins)].map(({ source }) => source);
  const others = new RegExp(sources.join("|"));
  return (name: string) => isConfig(name) || isMonoignoreConfigName(name) || others.test(name);
}

/**
 * The configs that bear on the run, with all that they read, and a test for the names of config
 * files. If the formatter's flags are not known, any of `args` may name a config.
 */
export function findConfigs(context: WideningContext, args: readonly string[]) {
  const { invocation, changes, triggers, runFolder } = context;
  const named = triggers.configFlags
    ? [
        ...valuesOfFlags(args, triggers.configFlags),
        ...args.flatMap((word) => /^@(.+)/.exec(word)?.[1] ?? []),
      ]
    : args.map((argument) => argument.replace(/^-[^=]*=/, ""));
  const plugins = Object.entries(triggers.readByPlugins ?? {});
  const isOwnKind = (name: string) => triggers.isConfig(name) || isMonoignoreConfigName(name);
  const tracked = changes.tracked(createConfigTest(triggers));
  const findInputs = createInputFinder(context, () =>
    tracked.filter((file) => MANIFEST.test(nameOf(file))),
  );
  const nearby = tracked.filter(
    (file) => isInside(file, runFolder) || isInside(runFolder, folderOfConfig(file)),
  );

  const read = (file: string): Config[] => {
    const text = MANIFEST.test(nameOf(file))
      ? readOwnKeys(context, file)
      : attempt(() => readText(file)?.text);
    const folder = folderOfConfig(file);
    if (!text || !bearsOnRun(context, folder)) return [];
    const real = realPath(file);
    const inputs = findInputs(text, platform.dirname(real), SCRIPT.test(file));
    return [{ title: spell(context, file), folder, inputs }];
  };

  const asGiven = named.map(platform.toSlashes).flatMap((value) => [value, `./${value}`]);
  const configs = [
    {
      title: "the command",
      folder: changes.top,
      inputs: findInputs(
        asGiven.filter((value) => !isDirectory(value)),
        invocation.cwd,
        false,
      ),
    },
    ...nearby
      .filter((file) => isOwnKind(nameOf(file)) || MANIFEST.test(nameOf(file)))
      .flatMap(read),
  ];

  // A shared config may bring a plugin that no file here names.
  const isInUse = (plugin: string) =>
    configs.some(({ inputs }) => inputs.packages.has(plugin)) ||
    ancestors(invocation.cwd).some((folder) =>
      isDirectory(`${withSlash(folder)}node_modules/${plugin}`),
    );
  const further = plugins.filter(([plugin]) => isInUse(plugin)).map(([, file]) => file);
  const isFurther = (name: string) => further.some((file) => file.test(name));
  return {
    configs: [...configs, ...nearby.filter((file) => isFurther(nameOf(file))).flatMap(read)],
    isConfig: (name: string) => isOwnKind(name) || isFurther(name),
  };
}

/** The settings of a manifest under the tool's keys, as text. */
function readOwnKeys({ triggers }: WideningContext, file: string): string | undefined {
  const text = attempt(() => readText(file)?.text) ?? "";
  const keys = triggers.manifestKeys?.filter((key) => text.includes(key)) ?? [];
  const manifest = keys.length > 0 ? attempt(() => parseRecord(text, file)) : undefined;
  const values = keys.flatMap((key) => manifest?.[key] ?? []);
  return values.length > 0 ? JSON.stringify(values, null, 1) : undefined;
}
