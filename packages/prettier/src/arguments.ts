/** Prettier's options that take no value, besides every `--no-*`. Any other takes one, as there. */
const SWITCHES = new Set(
  `c l u v w bracket-same-line bracket-spacing cache check check-ignore-pragma color debug-benchmark
  debug-check debug-print-ast debug-print-comments debug-print-doc editorconfig
  error-on-unmatched-pattern experimental-cli experimental-ternaries ignore-unknown insert-pragma
  jsx-bracket-same-line jsx-single-quote list-different parallel require-pragma semi
  single-attribute-per-line single-quote support-info use-tabs version vue-indent-script-and-style
  with-node-modules write`.split(/\s+/),
);

export interface PrettierArguments {
  /** Every option with its value, as typed. */
  readonly flags: string[];
  readonly paths: string[];
  /** The last value of each option; "true" for a switch. */
  readonly values: Map<string, string>;
}

export function parseArguments(args: readonly string[]): PrettierArguments {
  const flags: string[] = [];
  const paths: string[] = [];
  const values = new Map<string, string>();

  for (let at = 0; at < args.length; at++) {
    const argument = args[at]!;
    if (argument === "--") return { flags, values, paths: paths.concat(args.slice(at + 1)) };
    const [, dashes, word, attached] = /^(--?)([^=]+)(?:=(.*))?$/s.exec(argument) ?? [];
    if (!word) {
      paths.push(argument);
      continue;
    }

    flags.push(argument);
    const names = dashes === "--" ? [word] : [...word];
    const name = names.at(-1)!;
    const next = args[at + 1];
    const mayTakeNext = attached === undefined && next !== undefined && !name.startsWith("no-");
    const takesNext =
      mayTakeNext &&
      (SWITCHES.has(name) ? /^(true|false)$/.test(next) : !/^--?[^-]|^--$/.test(next));
    if (takesNext) flags.push(args[++at]!);
    for (const each of names) values.set(each, attached ?? (takesNext ? next : "true"));
  }
  return { flags, paths, values };
}

export function isOn({ values }: PrettierArguments, ...names: string[]): boolean {
  return names.some((name) => (values.get(name) ?? "false") !== "false");
}
