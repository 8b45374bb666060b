import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const REPO = path.resolve(__dirname, "../..");
export const CLI = `${REPO}/dist/cli.cjs`;

export const UGLY = "export const  a = 1;\n";
export const PRETTY = "export const a = 1;\n";
export const UGLY_CS = "class  A { }\n";

export const ESLINT_RULES =
  '{ files: ["**/*.{js,mjs,cjs,jsx,ts,tsx}"], rules: { "no-multi-spaces": "error" } }';
export const ESLINT_PLAIN = `export default [${ESLINT_RULES}];\n`;
export const ESLINT_HOOKED = `import { monoignore } from "monoignore/eslint";\nexport default [monoignore(), ${ESLINT_RULES}];\n`;
export const prettierHooked = (options = "{}") =>
  `import { withMonoignore } from "monoignore/prettier";\nexport default withMonoignore(${options}, import.meta.url);\n`;

export function packageDirectory(name) {
  const places = [`${REPO}/e2e/node_modules/${name}`, `${REPO}/node_modules/${name}`];
  return fs.realpathSync(places.find((place) => fs.existsSync(place)));
}

const scratches = [];
// Not fs.rm, which cannot reach the bottom of the deepest tree here.
afterEach(() => scratches.length > 0 && spawnSync("rm", ["-rf", "--", ...scratches.splice(0)]));

/** A repository in a temporary folder, with a HOME of its own and the formatters installed above it. */
export function sandbox(files = {}, { repository = true, packages = {} } = {}) {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "sandbox-")));
  scratches.push(scratch);
  const [top, home, temp] = ["top", "home", "temp"].map((name) => `${scratch}/${name}`);
  for (const folder of [top, home, temp, `${scratch}/node_modules/.bin`])
    fs.mkdirSync(folder, { recursive: true });

  fs.symlinkSync(REPO, `${scratch}/node_modules/monoignore`);
  fs.symlinkSync(CLI, `${scratch}/node_modules/.bin/monoignore`);
  for (const [name, source] of Object.entries({
    prettier: "prettier",
    eslint: "eslint",
    ...packages,
  })) {
    if (source) fs.symlinkSync(packageDirectory(source), `${scratch}/node_modules/${name}`);
  }

  const env = {
    PATH: `${scratch}/node_modules/.bin:${process.env.PATH}`,
    HOME: home,
    TMPDIR: temp,
    LANG: "C.UTF-8",
    GIT_CONFIG_NOSYSTEM: "1",
    TURBO_TELEMETRY_DISABLED: "1",
  };
  const place = (name) => (name.startsWith("~/") ? home + name.slice(1) : path.resolve(top, name));
  const optionsFor = (options) => ({
    ...options,
    cwd: place(options.cwd ?? "."),
    env: { ...env, ...options.env },
  });

  const box = {
    scratch,
    top,
    home,
    temp,
    env,
    /** A value is text, bytes, `{ link }`, or null for a folder. */
    write(entries) {
      for (const [name, content] of Object.entries(entries)) {
        fs.mkdirSync(content === null ? place(name) : path.dirname(place(name)), {
          recursive: true,
        });
        if (typeof content === "string" || Buffer.isBuffer(content))
          fs.writeFileSync(place(name), content);
        else if (content) fs.symlinkSync(content.link, place(name));
      }
    },
    read: (name) => fs.readFileSync(place(name), "utf8"),
    exec(file, args, options = {}) {
      const result = spawnSync(file, args, {
        encoding: "utf8",
        maxBuffer: Infinity,
        timeout: 280_000,
        ...optionsFor(options),
      });
      if (result.error && result.error.code !== "EPIPE") throw result.error;
      return { status: result.status, stdout: result.stdout, stderr: result.stderr };
    },
    node: (args, options) => box.exec(process.execPath, args, options),
    run: (args, options) => box.node([CLI, ...args], options),
    start: (args, options = {}) => spawn(process.execPath, args, optionsFor(options)),
    plain(tool, args, options) {
      const bin = { prettier: "bin/prettier.cjs", eslint: "bin/eslint.js" }[tool];
      return box.node([`${scratch}/node_modules/${tool}/${bin}`, ...args], options);
    },
    git(args, options) {
      const result = box.exec(
        "git",
        ["-c", "user.name=t", "-c", "user.email=t@example.com", ...args],
        options,
      );
      if (result.status !== 0) throw new Error(`git ${args.join(" ")}: ${result.stderr}`);
      return result.stdout;
    },
    ls(args = [], options) {
      const result = box.run(["ls", "-z", ...args], options);
      if (result.status !== 0) throw new Error(result.stderr);
      return result.stdout.split("\0").slice(0, -1);
    },
    /** Runs an action and adds to its result which of the named files it changed. */
    watch(names, action) {
      const before = names.map((name) => fs.readFileSync(place(name)));
      const result = action();
      return {
        ...result,
        changed: names.filter((name, index) => !fs.readFileSync(place(name)).equals(before[index])),
      };
    },
    /** Gives the code that runs in this process the sandbox's HOME. */
    isolate() {
      for (const name of Object.keys(process.env))
        if (/^(GIT_|XDG_)/.test(name)) delete process.env[name];
      Object.assign(process.env, { HOME: home, GIT_CONFIG_NOSYSTEM: "1" });
      return box;
    },
  };
  if (repository) box.git(["init", "-q"]);
  box.write(files);
  return box;
}

export const each = (names, content) => Object.fromEntries(names.map((name) => [name, content]));

export const exitOf = (child) =>
  new Promise((resolve) => child.on("close", (code, signal) => resolve({ code, signal })));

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
