import assert from "node:assert/strict";
import fs from "node:fs";
import { compare, git, ours, output, scratch } from "../jobs.mjs";
import { write } from "../trees.mjs";

/** A workspace in which each package has both configs, both scripts and an ignored folder. */
function initIn(packages) {
  const top = `${scratch}/init-${packages}`;
  const json = (data) => `${JSON.stringify(data, null, 2)}\n`;
  const scripts = { format: "prettier --check .", lint: "eslint ." };
  const before = () => {
    fs.rmSync(top, { recursive: true, force: true });
    write(`${top}/package.json`, json({ private: true, workspaces: ["packages/*"] }));
    for (let index = 0; index < packages; index++) {
      const files = {
        "package.json": json({ name: `p${index}`, private: true, scripts }),
        ".prettierrc": json({ printWidth: 80 + index }),
        "eslint.config.mjs": 'export default [{ rules: { semi: "error" } }];\n',
        ".monoignore": "gen/\n",
        "gen/a.js": "var  a\n",
        "src/b.js": "export const b = 1;\n",
      };
      for (const [name, text] of Object.entries(files))
        write(`${top}/packages/p${index}/${name}`, text);
    }
    output(git(top, "init", "-q"));
  };
  const job = { ...ours(top, "init"), before };
  assert.match(output(job), new RegExp(`ESLint: hooked ${packages} of ${packages} configs`));
  return job;
}

export default function () {
  compare("`init`, 40 packages with both configs", "`init`, 4 packages", initIn(40), initIn(4), 7);
}
