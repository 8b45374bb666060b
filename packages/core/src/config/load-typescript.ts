import { attempt } from "../errors";
import { loadCosmiconfig } from "../lazy";

interface NodeWithHooks {
  registerHooks?(hooks: {
    load(url: string, context: object, next: (url: string, context: object) => object): object;
  }): { deregister(): void };
}

/**
 * Runs a configuration that is written in TypeScript. cosmiconfig compiles it with the `typescript`
 * package, which has no such function from version 7 on. Node then strips the types itself.
 */
export function loadTypeScript(file: string, text: string): unknown {
  const modules = process.getBuiltinModule("node:module");
  const compiler = attempt(
    "ResolutionError",
    () => modules.createRequire(file)("typescript") as { version: string },
  );
  const loaders = loadCosmiconfig().defaultLoadersSync;
  if (compiler && "transpileModule" in compiler) return loaders[".ts"](file, text);
  if (!(process.features as { typescript?: unknown }).typescript) {
    if (!compiler) return loaders[".ts"](file, text);
    throw new Error(
      `TypeScript ${compiler.version} cannot compile it for another program. Use Node.js 22.18 or later, or write it in JavaScript`,
    );
  }

  // Node would reject `export default` in a package that has "type": "commonjs".
  const hooks = (modules as NodeWithHooks).registerHooks?.({
    load: (url, context, next) => ({
      ...next(url, context),
      ...(/monoignore(rc|\.config)\.ts$/.test(url) &&
        /\bexport\s+default\b/.test(text) && { format: "module-typescript" }),
    }),
  });
  try {
    return loaders[".js"](file, text);
  } finally {
    hooks?.deregister();
  }
}
