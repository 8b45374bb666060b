import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { LIBRARY, ROOT } from "./bundle.mjs";

/** Public signatures name only the types of core/types.ts, so each file declares itself alone. */
export function writeDeclarations(outdir) {
  for (const [name, file] of Object.entries({ ...LIBRARY, types: "packages/core/src/types.ts" })) {
    const source = readFileSync(ROOT + file, "utf8");
    const { outputText } = ts.transpileDeclaration(source, { fileName: file });
    for (const flavour of ["c", "m"]) {
      const declarations = outputText.replaceAll("@monoignore/core", `./types.${flavour}js`);
      writeFileSync(resolve(ROOT, outdir, `${name}.d.${flavour}ts`), declarations);
    }
  }
}
