import {
  isSet,
  lastValueOf,
  readTypedArguments,
  wordsOf,
  type FlagTable,
  type NodePackage,
} from "@monoignore/adapter";
import { readJson, type CommandLine } from "./arguments";

const FIX_MODE = /^(|true|false|lax|strict)$/;

const FLAGS: FlagTable = {
  switches: `aei allow-empty-input cache cei color compute-edit-info di disable-default-ignores fix h
    help id ignore-disables print-config q quiet quiet-deprecation-warnings rd rdd risd rud
    report-descriptionless-disables report-invalid-scope-disables report-needless-disables
    report-unscoped-disables stdin v validate version`,
  withValue: `c cache-location cache-strategy config config-basedir custom-formatter custom-syntax f
    formatter globby-options go i ignore-path ignore-pattern ip max-warnings mw o output-file s
    stdin-filename suppress suppress-location syntax`,
  isSwitchValue: (name, word) => (name === "fix" ? FIX_MODE : /^(true|false)$/).test(word),
};

/** Reads the command line of a version whose own parser cannot be asked. */
export function readPublicly(stylelint: NodePackage, typed: readonly string[]): CommandLine {
  // Some versions take the value of `--fix=src` for a target.
  const args = typed.flatMap((word) =>
    word.startsWith("--fix=") && !FIX_MODE.test(word.slice(6)) ? ["--fix", word.slice(6)] : word,
  );
  const given = readTypedArguments(stylelint, args, FLAGS);
  return {
    targets: given.targets,
    flags: wordsOf(given),
    lintsNothing: [["h", "help"], ["v", "version"], ["print-config"]].some((names) =>
      isSet(given, ...names),
    ),
    hasFix: isSet(given, "fix"),
    hasIgnorePath: lastValueOf(given, "i", "ignore-path") !== undefined,
    liftsNodeModules: isSet(given, "di", "disable-default-ignores"),
    config: lastValueOf(given, "c", "config"),
    stdinFilename: lastValueOf(given, "stdin-filename"),
    asksForInput: isSet(given, "stdin") || Boolean(lastValueOf(given, "stdin-filename")),
    customSyntax: lastValueOf(given, "custom-syntax"),
    globOptions: readJson(lastValueOf(given, "go", "globby-options")),
  };
}
