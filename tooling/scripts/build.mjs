// Bundles the workspace packages into dist/, the only code that is published.
import { bundle } from "./bundle.mjs";
import { writeDeclarations } from "./declarations.mjs";

await bundle({ outdir: "dist" });
writeDeclarations("dist");
