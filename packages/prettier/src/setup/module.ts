/** Where a new module gets its options: from a data file beside it, a shareable config, or nowhere. */
export type OptionsSource = { readonly file: string } | { readonly name: string } | undefined;

export interface Module {
  readonly extension: ".mjs" | ".cjs";
  readonly text: string;
}

const FLAVOURS = [
  {
    extension: ".mjs",
    load: (binding: string, name: string) => `import ${binding} from ${JSON.stringify(name)};`,
    wrap: (config: string) => `export default withMonoignore(${config}, import.meta.url);`,
  },
  {
    extension: ".cjs",
    load: (binding: string, name: string) => `const ${binding} = require(${JSON.stringify(name)});`,
    wrap: (config: string) => `module.exports = withMonoignore(${config}, __filename);`,
  },
] as const;

/**
 * A hooked config in each module system. CommonJS is for Prettier 2, for a shared config that only
 * `require` finds, and for a Prettier 3 that misreads an ES module which another config names.
 */
export function composeModules(source: OptionsSource): Module[] {
  const name = source && "name" in source ? source.name : undefined;
  const file = source && "file" in source ? JSON.stringify(`./${source.file}`) : undefined;
  return FLAVOURS.slice(name?.endsWith(".json") ? 1 : 0).map(({ extension, load, wrap }) => {
    const imports = [
      load("{ withMonoignore }", "monoignore/prettier"),
      ...(name ? [load("config", name)] : []),
    ];
    return {
      extension,
      text: [...imports, "", wrap(name ? "config" : (file ?? "{}")), ""].join("\n"),
    };
  });
}
