// Runs the sample tests against the newest published formatters, so that a maintainer learns early
// when an internal API that monoignore uses has moved.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ROOT } from "./bundle.mjs";

// A new formatter may need a newer Node than this one, so the newest Node is installed with them.
const PACKAGES = ["prettier", "eslint", "stylelint", "node"];

const project = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "monoignore-latest-")));
try {
  fs.writeFileSync(`${project}/package.json`, "{}\n");
  const install = ["install", "--no-audit", "--no-fund", "--loglevel=error"];
  execFileSync("npm", [...install, ...PACKAGES.map((name) => `${name}@latest`)], { cwd: project });
  for (const name of PACKAGES) {
    const manifest = fs.readFileSync(`${project}/node_modules/${name}/package.json`, "utf8");
    console.log(`${name} ${JSON.parse(manifest).version}`);
  }

  const { status } = spawnSync(
    `${project}/node_modules/node/bin/node`,
    [`${ROOT}node_modules/jest/bin/jest.js`, "-i", "--roots", "e2e/sample"],
    { cwd: ROOT, stdio: "inherit", env: { ...process.env, LATEST_FORMATTERS: project } },
  );
  process.exitCode = status ?? 1;
} finally {
  fs.rmSync(project, { recursive: true, force: true });
}
