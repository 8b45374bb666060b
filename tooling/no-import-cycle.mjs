// An ESLint rule. The published ones pass over `import type`, and a circle of types is as hard to
// read as any other.
import { existsSync, readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import ts from "typescript";

function resolveImport(file, specifier) {
  const base = specifier.startsWith(".") && resolve(file, "..", specifier);
  return base ? [`${base}.ts`, `${base}/index.ts`].find(existsSync) : undefined;
}

/** Only relative imports count: another rule keeps those between packages pointing one way. */
function listImports(file, text = readFileSync(file, "utf8")) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const target = resolveImport(file, fileName);
    return target ? { target, pos } : [];
  });
}

/** The shortest chain of imports from `start` to `end`, both included. */
function findChain(start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === end) return chain;
    for (const { target } of listImports(file))
      if (!chains.has(target)) chains.set(target, [...chain, target]);
  }
  return undefined;
}

export default {
  meta: { type: "problem", messages: { cycle: "This import leads back here: {{chain}}" } },
  create: (context) => ({
    Program() {
      const { cwd, filename, sourceCode } = context;
      for (const { target, pos } of listImports(filename, sourceCode.text)) {
        const chain = findChain(target, filename)?.map((file) => relative(cwd, file));
        if (!chain) continue;
        const loc = sourceCode.getLocFromIndex(pos);
        context.report({ loc, messageId: "cycle", data: { chain: chain.join(" > ") } });
      }
    },
  }),
};
