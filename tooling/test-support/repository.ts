import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const UGLY = "export const  a = 1;\n";
export const PRETTY = "export const a = 1;\n";
export const UGLY_CS = "class  A { }\n";

export const each = (names, content) => Object.fromEntries(names.map((name) => [name, content]));

const scratches = [];
// Not fs.rm, which cannot reach the bottom of the deepest tree here.
afterEach(() => scratches.length > 0 && spawnSync("rm", ["-rf", "--", ...scratches.splice(0)]));

/** A git repository in a temporary folder, with a HOME of its own. It goes when the test ends. */
export function scratchRepository(files = {}, { repository = true } = {}) {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "sandbox-")));
  scratches.push(scratch);
  const [top, home, temp] = ["top", "home", "temp"].map((name) => `${scratch}/${name}`);
  for (const folder of [top, home, temp]) fs.mkdirSync(folder);

  const env = {
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: temp,
    LANG: "C.UTF-8",
    GIT_CONFIG_NOSYSTEM: "1",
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
    optionsFor,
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
    git(args, options) {
      const result = box.exec(
        "git",
        ["-c", "user.name=t", "-c", "user.email=t@example.com", ...args],
        options,
      );
      if (result.status !== 0) throw new Error(`git ${args.join(" ")}: ${result.stderr}`);
      return result.stdout;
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
