import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { AWKWARD } from "./support/prettier-hook";
import {
  ESLINT_HOOKED,
  packageDirectory,
  PRETTY,
  prettierHooked,
  sandbox,
  UGLY,
} from "./support/sandbox";

const RULES = { ".monoignore": "gen/\nlegacy/\n", "legacy/.monoignore": "" };

/** Waits until what a hook has read has expired. */
const afterEditing = () => sleep(1100);

async function until(condition) {
  for (let tries = 0; tries < 2400 && !condition(); tries++) await sleep(50);
  expect(condition()).toBe(true);
}

test("prettierd leaves protected files alone, and sees edited rules", async () => {
  const box = sandbox({
    ...RULES,
    "package.json": '{ "prettier": "./config/style.mjs" }',
    "config/style.mjs": prettierHooked(),
  });
  const bin = `${packageDirectory("@fsouza/prettierd")}/bin/prettierd`;
  const format = (args, input = UGLY, cwd = ".") => box.node([bin, ...args], { input, cwd }).stdout;
  try {
    expect(format(["src/a.js"])).toBe(PRETTY);
    for (const path of ["gen/crlf.js", "gen/pragma.js", "gen/data.json", "gen/api.proto"]) {
      const args = [path, "--range-start=0", "--range-end=30"];
      expect(format(args, AWKWARD[path])).toBe(AWKWARD[path]);
    }
    expect([format(["legacy/a.js"]), format(["a.js"], UGLY, "legacy")]).toEqual([UGLY, PRETTY]);

    box.write({ ".monoignore": "src/\n" });
    await afterEditing();
    expect([format(["src/a.js"]), format(["gen/a.js"])]).toEqual([UGLY, PRETTY]);
  } finally {
    box.node([bin, "stop"]);
    await until(() => fs.readdirSync(`${box.temp}/.prettierd`).length === 0);
  }
});

test("eslint_d leaves protected files alone, and sees edited rules", async () => {
  const box = sandbox(
    { ...RULES, "eslint.config.mjs": ESLINT_HOOKED },
    { packages: { eslint: null } },
  );
  // The daemon keeps its port in ESLint's folder, so that folder has to be this test's own.
  const [real, own] = [packageDirectory("eslint"), `${box.scratch}/node_modules/eslint`];
  box.write({
    [`${own}/package.json`]: fs.readFileSync(`${real}/package.json`),
    [`${own}/lib`]: { link: `${real}/lib` },
    [`${own}/node_modules`]: { link: `${real}/..` },
  });
  const bin = `${packageDirectory("eslint_d")}/bin/eslint_d.js`;
  const env = { ESLINT_D_PPID: String(process.pid), ESLINT_D_MISS: "fail" };
  const fix = (path, cwd = ".") =>
    box.node([bin, "--stdin", "--stdin-filename", path, "--fix-to-stdout"], {
      input: UGLY,
      cwd,
      env,
    }).stdout;
  const isRunning = () => fs.existsSync(`${own}/.eslint_d`);

  // `start` gives up after two seconds, though the daemon goes on starting.
  box.node([bin, "start"], { env });
  try {
    await until(isRunning);
    expect([fix("src/a.js"), fix("gen/a.js")]).toEqual([PRETTY, UGLY]);
    expect([fix("legacy/a.js"), fix("a.js", "legacy")]).toEqual([UGLY, PRETTY]);

    box.write({ ".monoignore": "src/\n" });
    await afterEditing();
    expect([fix("src/a.js"), fix("gen/a.js")]).toEqual([UGLY, PRETTY]);
  } finally {
    box.node([bin, "stop"], { env });
    await until(() => !isRunning());
  }
});
