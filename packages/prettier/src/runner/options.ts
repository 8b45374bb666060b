import type { NodePackage } from "@monoignore/adapter";
import { importApi } from "../api";

/** Whether an option takes a value, by name. An option that is not here is unknown. */
export type Options = ReadonlyMap<string, boolean>;

const SWITCHES = `c l u v w bracket-same-line bracket-spacing cache check check-ignore-pragma color
  debug-benchmark debug-check debug-print-ast debug-print-comments debug-print-doc editorconfig
  error-on-unmatched-pattern experimental-ternaries ignore-unknown insert-pragma
  jsx-bracket-same-line jsx-single-quote list-different require-pragma semi
  single-attribute-per-line single-quote support-info use-tabs version vue-indent-script-and-style
  with-node-modules write`;

const WITH_VALUE = `h arrow-parens cache-location cache-strategy config config-path
  config-precedence cursor-offset debug-repeat embedded-language-formatting end-of-line
  experimental-operator-position file-info find-config-path help html-whitespace-sensitivity
  ignore-path log-level loglevel object-wrap parallel-workers parser plugin
  plugin-search-dir print-width prose-wrap
  quote-props range-end range-start stdin-filepath tab-width trailing-comma`;

/** Spares the usual run the time that it takes to ask. */
export const USUAL_OPTIONS: Options = new Map([
  ...SWITCHES.split(/\s+/).map((name) => [name, false] as const),
  ...WITH_VALUE.split(/\s+/).map((name) => [name, true] as const),
]);

/** Also the options that plugins and later versions add. */
export async function askForOptions(prettier: NodePackage, plugins: string[]): Promise<Options> {
  try {
    const { getSupportInfo } = await importApi(prettier);
    const { options } = await getSupportInfo({ plugins });
    const added = options.map(({ name, cliName, type }) => {
      const dashed = cliName ?? name.replace(/[A-Z]/g, "-$&").toLowerCase();
      return [dashed, type !== "boolean"] as const;
    });
    return new Map([...USUAL_OPTIONS, ...added]);
  } catch {
    // Prettier reports a plugin that does not load in its own words.
    return USUAL_OPTIONS;
  }
}
