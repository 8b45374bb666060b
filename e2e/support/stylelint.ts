import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { CLI, packageDirectory } from "./sandbox";

export const UGLY_CSS = "a { color: #ffffff; }\n";
export const FIXED_CSS = "a { color: #fff; }\n";

export const stylelintConfig = (more = {}) =>
  JSON.stringify({ rules: { "color-hex-length": "short" }, ...more });

let scratch;
afterAll(() => scratch && fs.rmSync(scratch, { recursive: true }));

/** Stylelint 18 needs a later Node than the tests run on, so both are installed on first use. */
function locate(version) {
  if (version !== "stylelint-18") return [process.execPath, packageDirectory(version)];
  if (!scratch) {
    scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "stylelint-")));
    fs.writeFileSync(`${scratch}/package.json`, "{}\n");
    const install = ["install", "--prefer-offline", "--no-audit", "--no-fund"];
    execFileSync("npm", [...install, "node@24", "stylelint@18"], { cwd: scratch, stdio: "pipe" });
  }
  return [`${scratch}/node_modules/node/bin/node`, `${scratch}/node_modules/stylelint`];
}

/** Gives a sandbox this Stylelint. `run` and `plain` then use a Node that suits it. */
export function withStylelint(box, version = "stylelint") {
  const [node, directory] = locate(version);
  fs.symlinkSync(directory, `${box.scratch}/node_modules/stylelint`);
  box.run = (args, options) => box.exec(node, [CLI, ...args], options);
  box.plain = (tool, args, options) =>
    box.exec(node, [`${directory}/bin/${tool}.mjs`, ...args], options);
  return box;
}
