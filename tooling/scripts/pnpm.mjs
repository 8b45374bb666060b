// Runs the pinned pnpm through npx, so that a clone needs nothing but Node.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const manifest = new URL("../../package.json", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(manifest, "utf8"));

const { status } = spawnSync("npx", ["--yes", packageManager, ...process.argv.slice(2)], {
  stdio: "inherit",
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
  // npx is a batch file on Windows. The arguments come from package.json, never from a user.
  shell: process.platform === "win32",
});
process.exitCode = status ?? 1;
