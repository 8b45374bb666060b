import assert from "node:assert/strict";
import fs from "node:fs";
import {
  compare,
  git,
  lines,
  listing,
  node,
  output,
  ours,
  prettier,
  repository,
  scratch,
} from "../jobs.mjs";
import { makeMonorepo, write } from "../trees.mjs";

const BY_HAND =
  '{ git diff -z --name-only --diff-filter=d HEAD; git ls-files -z -o --exclude-standard; } | xargs -0 "$@"';

const TYPED_CONFIG = `import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["eslint.config.mjs"] },
  typescript.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
);
`;

export default function () {
  // A tree of its own, because the other groups need theirs untracked.
  const top = `${scratch}/committed`;
  makeMonorepo(top, { packages: 500 });
  write(`${top}/.prettierrc`, "{}\n");
  commitAll(top);

  const query = ours(top, "explain", "packages/pkg-5/src/area-2/part-2/a.min.js");
  assert.match(output(query), /kept for git[^]*ignored for prettier/);
  compare("`explain PATH` with no `--tool`", "`node -e 0`", query, node(top, "-e", "0"), 31);

  const glob = ours(top, "ls", "--tool", "prettier", "**/*.ts");
  const sources = lines(listing(top)).filter((file) => file.endsWith(".ts"));
  assert.deepEqual(lines(glob), sources);
  compare("`ls` with the glob `**/*.ts`", "`ls`", glob, listing(top), 11);

  compareDiff(top, "a package's `.prettierignore`", "packages/pkg-5/.prettierignore", "area-2/");
  compareDiff(top, "the root's `.prettierignore`", ".prettierignore", "packages/pkg-8/");
  compareDiff(top, "the root's `.gitignore`", ".gitignore", "public-0.d.ts");
  compareSince(
    top,
    Array.from({ length: 20 }, (_, index) => sources[index * 2000]),
  );
  compareTypedLinting();
}

function commitAll(top) {
  const settings = ["user.name=b", "user.email=b@example.com", "gc.auto=0"];
  output(git(top, "add", "-A"));
  output(git(top, ...settings.flatMap((setting) => ["-c", setting]), "commit", "-qm", "start"));
}

/** With types, any changed source can affect every file, so --since can only add to the time. */
function compareTypedLinting() {
  const top = `${scratch}/typed`;
  const source = (number) =>
    `export async function work${number}(name: string): Promise<number> {\n  return (await Promise.resolve(name)).length;\n}\n`;
  for (let number = 0; number < 200; number++)
    write(`${top}/src/file-${number}.ts`, source(number));
  write(
    `${top}/tsconfig.json`,
    '{ "compilerOptions": { "strict": true, "target": "es2022" }, "include": ["src"] }\n',
  );
  write(`${top}/eslint.config.mjs`, TYPED_CONFIG);
  fs.symlinkSync(
    `${repository}/node_modules/typescript-eslint`,
    `${scratch}/node_modules/typescript-eslint`,
    "junction",
  );
  output(git(top, "init", "-q"));
  commitAll(top);
  write(`${top}/src/file-0.ts`, source(200));

  const since = (...args) => ours(top, "--since", "HEAD", "eslint", ...args);
  const plain = (...args) => node(top, `${repository}/node_modules/eslint/bin/eslint.js`, ...args);
  assert.equal(output(since("-f", "json", ".")), output(plain("-f", "json", ".")));
  compare(
    "`--since HEAD eslint .`, 200 files, typed linting",
    "plain `eslint .`",
    since("."),
    plain("."),
    11,
  );
}

function compareDiff(top, title, file, line) {
  const text = fs.readFileSync(`${top}/${file}`, "utf8");
  write(`${top}/${file}`, `${text}${line}\n`);
  const diff = ours(top, "diff");
  assert.match(output(diff), /now ignored/);
  compare(`\`diff\` after one line added to ${title}`, "`ls`", diff, listing(top), 11);
  write(`${top}/${file}`, text);
}

function compareSince(top, files) {
  for (const file of files) write(`${top}/${file}`, "export const changed = 1;\n");
  for (const flags of [[], ["--no-widen"]])
    assert.deepEqual(
      lines(ours(top, "--since", "HEAD", ...flags, "ls", "--tool", "prettier")),
      files,
    );

  const title = "`--since HEAD prettier --check .`, 20 changed files";
  const since = ours(top, "--since", "HEAD", "prettier", "--check", ".");
  const piped = {
    cwd: top,
    command: ["sh", "-c", BY_HAND, "sh", ...prettier(top, "--check").command],
  };
  const prettyQuick = node(
    top,
    `${repository}/tooling/bench/node_modules/pretty-quick/lib/cli.mjs`,
    "--check",
    "--branch",
    "HEAD",
  );
  assert.match(output(prettyQuick), /Found 20 changed files/);
  const byHand = "`git diff` and `git ls-files -o`, piped to Prettier";
  compare(title, byHand, since, piped, 11);
  const narrow = ours(top, "--since", "HEAD", "--no-widen", "prettier", "--check", ".");
  compare("The same with `--no-widen`", byHand, narrow, piped, 11);
  compare(title, "pretty-quick", since, prettyQuick, 11);
}
