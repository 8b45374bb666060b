// Usage: npm run bench [-- GROUP...]. Prints a Markdown table; see docs/performance.md.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import { fileURLToPath } from "node:url";
import { rgPath } from "@vscode/ripgrep";
import { createMeter } from "./measure.mjs";
import { makeMonorepo, makeSolution, rootRules, write } from "./trees.mjs";

const repository = fs.realpathSync(fileURLToPath(new URL("..", import.meta.url)));
const scratch = fs.realpathSync(fs.mkdtempSync(`${os.tmpdir()}/monoignore-bench-`));

// A bare environment: some variables, such as NODE_EXTRA_CA_CERTS, double Node's start-up and
// would flatter every ratio against it.
const env = {
  PATH: process.env.PATH,
  HOME: scratch,
  GIT_CONFIG_NOSYSTEM: "1",
  DOTNET_ROOT: process.env.DOTNET_ROOT,
  DOTNET_CLI_HOME: os.homedir(),
  DOTNET_CLI_TELEMETRY_OPTOUT: "1",
};
const { output, compare } = createMeter(env, scratch);

const node = (cwd, ...args) => ({ cwd, command: [process.execPath, ...args] });
const ours = (cwd, ...args) => node(cwd, `${repository}/dist/cli.cjs`, ...args);
const git = (cwd, ...args) => ({ cwd, command: ["git", ...args] });
const prettier = (cwd, ...args) =>
  node(cwd, `${repository}/node_modules/prettier/bin/prettier.cjs`, ...args);
const lines = (job) => output(job).trimEnd().split("\n").sort();
const listing = (top) => ours(top, "ls", "--tool", "prettier");

function monorepo(options) {
  const top = `${scratch}/${Object.entries(options).flat().join("-")}`;
  if (!fs.existsSync(top)) makeMonorepo(top, options);
  return top;
}

const GROUPS = {
  ls() {
    const top = monorepo({ packages: 500 });
    const byGit = git(top, "ls-files", "-o", "--exclude-standard");
    const ripgrep = { cwd: top, command: [rgPath, "--files", "--hidden", "--glob", "!.git"] };
    const kept = lines(byGit);
    const keptByTool = new Set(
      lines(git(top, "ls-files", "-o", "--exclude-per-directory=.prettierignore")),
    );
    assert.deepEqual(lines(ours(top, "ls")), kept);
    assert.deepEqual(lines(ripgrep), kept);
    assert.deepEqual(
      lines(listing(top)),
      kept.filter((file) => keptByTool.has(file)),
    );
    compare(
      "`ls --tool prettier`",
      "`git ls-files -o --exclude-standard`",
      listing(top),
      byGit,
      11,
    );
    compare("`ls --tool prettier`", "`rg --files --hidden`", listing(top), ripgrep, 11);
  },

  "check-ignore"() {
    const top = monorepo({ packages: 500 });
    const input = `${scratch}/paths`;
    write(input, output(git(top, "ls-files", "-o")));
    const [mine, theirs] = [ours, git].map((tool) => ({
      ...tool(top, "check-ignore", "--stdin", "-v", "-n"),
      input,
    }));
    assert.equal(output(mine), output(theirs));
    compare("`check-ignore --stdin -v -n`, every path", "git's", mine, theirs, 11);
    const query = ours(
      top,
      "check-ignore",
      "--tool",
      "prettier",
      "packages/pkg-5/src/area-2/part-2/a.min.js",
    );
    compare(
      "one `check-ignore --tool prettier` query",
      "`node -e 0`",
      query,
      node(top, "-e", "0"),
      51,
    );
  },

  prettier() {
    const top = monorepo({ packages: 10 });
    compare(
      "`prettier --check .`, 10 packages",
      "plain Prettier",
      ours(top, "prettier", "--check", "."),
      prettier(top, "--check", "."),
      5,
    );
  },

  eslint() {
    const top = monorepo({ packages: 10, junk: 0, hasIgnoreFiles: false });
    write(
      `${top}/eslint.config.mjs`,
      'export default [{ files: ["**/*.{js,ts,tsx}"], rules: { semi: "error" } }];\n',
    );
    const plain = (...args) =>
      node(top, `${repository}/node_modules/eslint/bin/eslint.js`, ...args);
    assert.equal(output(ours(top, "eslint", "-f", "json", ".")), output(plain("-f", "json", ".")));
    compare(
      "`eslint .`, 10 packages, nothing ignored",
      "plain ESLint",
      ours(top, "eslint", "."),
      plain("."),
      15,
    );
  },

  csharpier() {
    if (spawnSync("dotnet", ["tool", "restore"], { cwd: repository }).status !== 0) {
      return console.log("| `csharpier check .` | skipped: needs the .NET SDK | | | |");
    }
    write(
      `${scratch}/dotnet-tools.json`,
      fs.readFileSync(`${repository}/.config/dotnet-tools.json`),
    );
    for (const methods of [20, 1]) {
      const top = `${scratch}/solution-${methods}`;
      makeSolution(top, { methods });
      const jobs = [
        ours(top, "csharpier", "check", "."),
        { cwd: top, command: ["dotnet", "csharpier", "check", "."] },
      ];
      for (const job of jobs) assert.match(output(job), /^Checked 2000 files/);
      compare(
        `\`csharpier check .\`, 2,000 files of ${methods * 5 + 2} lines`,
        "plain CSharpier",
        ...jobs,
        9,
      );
    }
  },

  hook() {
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
  },

  growth() {
    const [small, large] = [50, 500].map((packages) => monorepo({ packages }));
    compare("`ls`, 500 packages", "50 packages", listing(large), listing(small), 9);
    const withRules = (count) => ({
      ...listing(large),
      before: () => write(`${large}/.gitignore`, rootRules(count)),
    });
    compare("`ls`, 3,000 rules", "300 rules", withRules(3000), withRules(300), 9);
    compare(
      "`ls`, 50 packages, ten times the ignored files",
      "as they are",
      listing(monorepo({ packages: 50, junk: 10 })),
      listing(small),
      21,
    );

    const stream = (count) => {
      const input = `${scratch}/stream-${count}`;
      write(
        input,
        Array.from(
          { length: count },
          (_, index) => `packages/new-${index >> 3}/${index}.log\n`,
        ).join(""),
      );
      return { ...ours(small, "check-ignore", "--stdin"), input };
    };
    compare(
      "`check-ignore --stdin`, 5 million new paths",
      "1 million",
      stream(5e6),
      stream(1e6),
      1,
    );
  },
};

try {
  fs.mkdirSync(`${scratch}/node_modules`);
  fs.symlinkSync(repository, `${scratch}/node_modules/monoignore`, "junction");
  for (const name of ["prettier", "eslint"]) {
    fs.symlinkSync(
      `${repository}/node_modules/${name}`,
      `${scratch}/node_modules/${name}`,
      "junction",
    );
  }
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
  assert(
    chosen.every((name) => name in GROUPS),
    `the groups are ${Object.keys(GROUPS).join(", ")}`,
  );

  const gitVersion = output(git(scratch, "--version")).trim();
  console.log(
    `${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}, ${gitVersion}\n`,
  );
  console.log(
    "| Work | Against | Ratio | Median time | Peak memory |\n| --- | --- | --- | --- | --- |",
  );
  for (const name of chosen) GROUPS[name]();
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
