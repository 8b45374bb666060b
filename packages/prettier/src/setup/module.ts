import type { DataConfig } from "./data-config";

export interface Module {
  readonly extension: ".mjs" | ".cjs";
  readonly text: string;
}

const FLAVOURS = [
  {
    extension: ".mjs",
    load: (binding: string, name: string) => `import ${binding} from ${JSON.stringify(name)};`,
    ending: "export default withMonoignore(config, import.meta.url);",
    beside: (name: string) => `new URL(${JSON.stringify(name)}, import.meta.url)`,
  },
  {
    extension: ".cjs",
    load: (binding: string, name: string) => `const ${binding} = require(${JSON.stringify(name)});`,
    ending: "module.exports = withMonoignore(config, __filename);",
    beside: (name: string) => `require.resolve(${JSON.stringify(name)})`,
  },
] as const;

/**
 * A hooked config in each module system. The second is for a shared config that only `require`
 * finds, and for a Prettier that misreads a module that another config names.
 */
export function writeModules(dataConfig: DataConfig | { jsonFile: string }): Module[] {
  const isJson = "name" in dataConfig && dataConfig.name.endsWith(".json");
  return FLAVOURS.slice(isJson ? 1 : 0).map(({ extension, load, ending, beside }) => {
    const hook = load("{ withMonoignore }", "monoignore/prettier");
    const comments = ("comments" in dataConfig && dataConfig.comments) || [];
    let lines: string[];
    if ("name" in dataConfig) lines = [hook, ...comments, load("config", dataConfig.name)];
    else if ("code" in dataConfig)
      lines = [hook, "", ...comments, `const config = ${dataConfig.code};`];
    else {
      const read = `const config = JSON.parse(readFileSync(${beside(dataConfig.jsonFile)}, "utf8"));`;
      lines = [load("{ readFileSync }", "node:fs"), hook, "", read];
    }
    return { extension, text: [...lines, "", ending, ""].join("\n") };
  });
}
