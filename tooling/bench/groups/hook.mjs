import fs from "node:fs";
import { compare, monorepo, prettier } from "../jobs.mjs";
import { write } from "../trees.mjs";

export default function () {
  const top = monorepo({ packages: 500 });
  const config = `${top}/prettier.config.mjs`;
  const hooked =
    'import { withMonoignore } from "monoignore/prettier";\nexport default withMonoignore({}, import.meta.url);\n';
  const jobsFor = (target) =>
    [hooked, "export default {};\n"].map((text) => ({
      ...prettier(top, "--check", target),
      before: () => write(config, text),
    }));
  compare(
    "plain Prettier with the hook, one package",
    "without the hook",
    ...jobsFor("packages/pkg-5"),
    11,
  );
  compare(
    "plain Prettier with the hook, one file",
    "without the hook",
    ...jobsFor("packages/pkg-5/src/area-0/part-0/public-0.d.ts"),
    31,
  );
  fs.rmSync(config);
}
