import { causeOf, isRecord, MonoignoreError } from "@monoignore/core";
import type { Internals } from "./internals";

export interface CommandLine {
  readonly targets: readonly string[];
  /** Everything else, as typed. */
  readonly flags: readonly string[];
  /** Help, the version or a config is printed, and nothing is linted. */
  readonly lintsNothing: boolean;
  readonly hasFix: boolean;
  readonly hasIgnorePath: boolean;
  readonly liftsNodeModules: boolean;
  readonly config: string | undefined;
  readonly stdinFilename: string | undefined;
  readonly asksForInput: boolean;
  readonly customSyntax: string | undefined;
  readonly globOptions: Readonly<Record<string, unknown>> | undefined;
}

/** Has Stylelint's own parser say which arguments are targets. */
export function readCommandLine(internals: Internals, typed: readonly string[]): CommandLine {
  const { targets, swallowed, valueOf } = parse(internals, typed);
  // The parser gives the targets but not their places, and a flag's value may equal a target. So
  // the line is parsed again, with each such word replaced by a unique marker.
  const candidates = new Set(targets);
  const isFixWithTarget = (word: string) =>
    word.startsWith("--fix=") && word.slice(6) === swallowed;
  const args = typed.map((word) => (isFixWithTarget(word) ? "--fix" : word));
  const marked = args.map((word, index) => (candidates.has(word) ? `\0${index}` : word));
  const found = new Set(parse(internals, marked).targets);

  const textOf = (name: string) => [valueOf(name)].find((value) => typeof value === "string");
  return {
    targets,
    flags: args.filter((word, index) => word !== "--" && !found.has(marked[index]!)),
    lintsNothing: ["help", "version", "print-config"].some((name) => valueOf(name) === true),
    hasFix: valueOf("fix") !== undefined && valueOf("fix") !== false,
    hasIgnorePath: [valueOf("ignore-path") ?? []].flat().length > 0,
    liftsNodeModules: valueOf("disable-default-ignores") === true,
    config: textOf("config"),
    stdinFilename: textOf("stdin-filename"),
    asksForInput: valueOf("stdin") === true || Boolean(textOf("stdin-filename")),
    customSyntax: textOf("custom-syntax"),
    globOptions: readJson(textOf("globby-options")),
  };
}

export function parse({ parse: parseArguments, major }: Internals, args: readonly string[]) {
  try {
    const { input, flags } = parseArguments([...args]);
    const camelCase = (name: string) => name.replace(/-./g, (dash) => dash[1]!.toUpperCase());
    const valueOf = (name: string) => flags[name] ?? flags[camelCase(name)];
    const swallowed = swallowedByFix(flags.fix, major);
    return { targets: swallowed ? [...input, swallowed] : input, swallowed, valueOf };
  } catch (error) {
    throw new MonoignoreError(`stylelint cannot read its arguments: ${causeOf(error)}`);
  }
}

/** Before version 18, `--fix` takes the next word, and makes it the last target if it is no mode. */
function swallowedByFix(value: unknown, major: number): string | undefined {
  const modes = ["", "true", "lax", "strict", ...(major === 16 ? ["false"] : [])];
  return major < 18 && typeof value === "string" && !modes.includes(value) ? value : undefined;
}

/** Stylelint rejects a bad value before it lints. */
export function readJson(text: string | undefined): Record<string, unknown> | undefined {
  try {
    return [JSON.parse(text ?? "") as unknown].find(isRecord);
  } catch {
    return undefined;
  }
}
