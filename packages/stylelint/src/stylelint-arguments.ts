import {
  createFlagTable,
  lookUpFlags,
  parseArguments,
  type Arguments,
  type FlagSyntax,
  type NodePackage,
} from "@monoignore/adapter";

// https://github.com/stylelint/stylelint/blob/main/lib/cli.mjs
const FLAGS = createFlagTable(
  `aei allow-empty-input cache cei color compute-edit-info di disable-default-ignores fix h help id
  ignore-disables print-config q quiet quiet-deprecation-warnings rd rdd risd rud
  report-descriptionless-disables report-invalid-scope-disables report-needless-disables
  report-unscoped-disables stdin v validate version`,
  `c cache-location cache-strategy config config-basedir custom-formatter custom-syntax f formatter
  globby-options go i ignore-path ignore-pattern ip max-warnings mw o output-file s stdin-filename
  suppress suppress-location syntax`,
);

export function readArguments(stylelint: NodePackage, args: readonly string[]): Arguments {
  const major = parseInt(stylelint.version);
  const takesValue = lookUpFlags(stylelint, FLAGS);
  // From version 18 on, an optional value needs `=`, and a short flag may have its value attached,
  // as in `-fjson`.
  const current: FlagSyntax = {
    takesValue: (name) => name !== "suppress" && takesValue(name),
    pattern: /^(--?)((?<=--)[^=]+|[hqv]*[cfio]|[^=]+)(?:(?:=|(?=.))(.*))?$/s,
  };
  // Before version 18, `--fix` takes the next word if that is a mode. Any other value of it is a
  // target.
  const fixModes = ["", "true", "lax", "strict", ...(major < 17 ? ["false"] : [])];
  const older: FlagSyntax = {
    takesValue,
    acceptsCamelCase: true,
    isOptionalValue: (name, word) => (name === "fix" ? fixModes : ["true", "false"]).includes(word),
    splitsOffTarget: (name) => name === "fix",
  };
  return parseArguments(args, major < 18 ? older : current);
}
