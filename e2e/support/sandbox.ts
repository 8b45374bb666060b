import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { scratchRepository } from "test-support/repository";

export { each, PRETTY, UGLY, UGLY_CS } from "test-support/repository";

export const REPO = path.resolve(__dirname, "../..");
export const CLI = `${REPO}/dist/cli.cjs`;

export const ESLINT_RULES =
  '{ files: ["**/*.{js,mjs,cjs,jsx,ts,tsx}"], rules: { "no-multi-spaces": "error" } }';
export const ESLINT_PLAIN = `export default [${ESLINT_RULES}];\n`;
export const ESLINT_HOOKED = `import { monoignore } from "monoignore/eslint";\nexport default [monoignore(), ${ESLINT_RULES}];\n`;
export const prettierHooked = (options = "{}") =>
  `import { withMonoignore } from "monoignore/prettier";\nexport default withMonoignore(${options}, import.meta.url);\n`;

/** `npm run test:latest` sets LATEST_FORMATTERS to a project whose packages are preferred. */
export function packageDirectory(name) {
  const projects = [process.env.LATEST_FORMATTERS, `${REPO}/e2e`, REPO].filter(Boolean);
  const places = projects.map((project) => `${project}/node_modules/${name}`);
  return fs.realpathSync(places.find((place) => fs.existsSync(place)));
}

/** A scratch repository with the built package and the formatters installed above it. */
export function sandbox(files = {}, { repository = true, packages = {} } = {}) {
  const box = scratchRepository(files, { repository });
  const modules = `${box.scratch}/node_modules`;
  fs.mkdirSync(`${modules}/.bin`, { recursive: true });
  fs.symlinkSync(REPO, `${modules}/monoignore`);
  fs.symlinkSync(CLI, `${modules}/.bin/monoignore`);
  for (const [name, source] of Object.entries({
    prettier: "prettier",
    eslint: "eslint",
    ...packages,
  })) {
    if (source) fs.symlinkSync(packageDirectory(source), `${modules}/${name}`);
  }
  Object.assign(box.env, {
    PATH: `${modules}/.bin:${box.env.PATH}`,
    TURBO_TELEMETRY_DISABLED: "1",
  });

  return Object.assign(box, {
    node: (args, options) => box.exec(process.execPath, args, options),
    run(args, options) {
      const result = box.node([CLI, ...args], options);
      // Whatever a test feeds it, monoignore must not take the failure for a bug of its own.
      if (result.stderr.includes("is a bug in monoignore")) throw new Error(result.stderr);
      return result;
    },
    start: (args, options = {}) => spawn(process.execPath, args, box.optionsFor(options)),
    plain(tool, args, options) {
      const { bin: bins } = JSON.parse(fs.readFileSync(`${modules}/${tool}/package.json`, "utf8"));
      const bin = bins[tool] ?? bins;
      return box.node([`${modules}/${tool}/${bin}`, ...args], options);
    },
    ls(args = [], options) {
      const result = box.run(["ls", "-z", ...args], options);
      if (result.status !== 0) throw new Error(result.stderr);
      return result.stdout.split("\0").slice(0, -1);
    },
  });
}

export const exitOf = (child) =>
  new Promise((resolve) => child.on("close", (code, signal) => resolve({ code, signal })));

/**
 * Runs init on a config that holds `signalInit`, and resolves to how init ended. The config reads
 * init's process ID from a file. It cannot use `process.ppid`, because a child that outlives init
 * would then signal process 1, which stops a container.
 */
export function runInitUntilSignalled(box) {
  const init = box.start([CLI, "init"]);
  box.write({ "~/init.pid": String(init.pid) });
  return exitOf(init);
}

/** Returns a statement for a config that imports `fs`. The statement sends init the signal. */
export const signalInit = (signal) =>
  `process.kill(fs.readFileSync(process.env.HOME + "/init.pid", "utf8"), "${signal}");`;

/** Reads a process's output one line at a time. */
export function lineReader(stream) {
  const lines = require("node:readline").createInterface({ input: stream })[Symbol.asyncIterator]();
  return async () => (await lines.next()).value;
}

/** Tests that need a program skip with a visible line where it is missing, but fail in CI. */
export function describeWith(program) {
  if (!spawnSync(program, ["--version"]).error) return describe;
  if (process.env.CI === "true") throw new Error(`${program} is not on PATH, and CI needs it`);
  process.stderr.write(`SKIPPED: tests that need ${program}, which is not on PATH\n`);
  return describe.skip;
}
